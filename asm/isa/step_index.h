/* Finding a step by one of the names in its row of steps.def. Most callers want spelling.h. */
#ifndef K67_STEP_INDEX_H
#define K67_STEP_INDEX_H

#include "asm/isa/steps.h"

/* The code of the step that `ascii` names, in either case, or NO_CODE. A step that takes an operand
   is found only by its "other spellings", such as "F0?". */
int step_index_find(const char *ascii);

#endif
