/* Programs whose steps must stay at their step numbers. */
#ifndef K67_OBSTACLES_H
#define K67_OBSTACLES_H

#include "asm/shrink/facts.h"

/* What a user must be told about a program. */
typedef struct {
    const char *text; /* NULL if there is nothing */
    int step;
    bool forbids_changes; /* otherwise it is only an assumption that the rewrites make */
} Caveat;

/* For a plan that no rewrite has changed. */
Caveat caveat_of(const Facts *facts);

/* A jump through (i) at which the program's own steps can have made I negative, or NO_STEP. */
int find_jump_by_negative_i(const Facts *facts);

#endif
