/* Ways to save steps, each with its saving and the condition on which it is safe. */
#ifndef K67_HINTS_H
#define K67_HINTS_H

#include "asm/code/unit.h"
#include "asm/shrink/shrink.h"

void hints_give(const Unit *unit, ShrinkOptions options, Report *report);

#endif
