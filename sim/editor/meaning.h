/* What a name stands for, in a few words. */
#ifndef K67_MEANING_H
#define K67_MEANING_H

#include "asm/code/unit.h"

/* "register R2", "LBL 3 at step 041", "flag F1" or "the number 2500". */
const char *meaning_of_name(Arena *arena, const Unit *unit, const Name *name);

/* The comment beside its definition, or for a label the comment lines above; or "". */
const char *meaning_description(const Unit *unit, const Name *name);

#endif
