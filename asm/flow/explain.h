/* A program as formulas. */
#ifndef K67_EXPLAIN_H
#define K67_EXPLAIN_H

#include "asm/code/unit.h"

void explain_write(Buffer *out, const Unit *unit);

#endif
