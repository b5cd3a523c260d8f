/* Comparing two programs step by step. */
#ifndef K67_DIFF_H
#define K67_DIFF_H

#include "asm/code/unit.h"

/* Writes the fewest insertions, deletions and changes that turn `a` into `b`, any difference in
   modes or data, and their count. */
void diff_write(Buffer *out, const Unit *a, const Unit *b);

#endif
