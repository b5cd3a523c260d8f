/* Ways to save steps, as diagnostics. */
#ifndef K67_HINTS_H
#define K67_HINTS_H

#include "asm/code/unit.h"
#include "asm/shrink/shrink.h"

/* Gives a hint for each change that --shrink would make, one for each that it would not take, with
   the reason, and a note of the total. A hint about a source carries its edits, if they can be made
   without the others. With `options.is_quick` only such hints are given, and no total, and `files`
   may be NULL. */
void hints_give(const Unit *unit, ShrinkOptions options, Files *files, Report *report);

#endif
