/* A program as formulas. docs/explain.md has the notation. */
#ifndef K67_EXPLAIN_H
#define K67_EXPLAIN_H

#include "asm/code/unit.h"

/* The program may be of any length. */
void explain_write(Buffer *out, const Unit *unit);

#endif
