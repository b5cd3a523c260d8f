/* Programs whose steps must stay where they are, and what is assumed about the others. */
#ifndef K67_OBSTACLES_H
#define K67_OBSTACLES_H

#include "asm/shrink/plan_facts.h"

/* What a user must be told about a program. */
typedef struct {
    int step;
    const char *text;
} Caveat;

enum { MOST_CAVEATS = 3 }; /* on (i), on MERGE, and on the result */

typedef struct {
    int count;
    Caveat of[MOST_CAVEATS];
    bool forbid_changes; /* otherwise they are only assumptions that the rewrites make */
} Caveats;

/* For a plan that no rewrite has changed. */
Caveats caveats_of(const PlanFacts *facts);

/* A program that was too long may come to fit so exactly that no R/S is left after its end. */
void caveats_add_for_result(Caveats *caveats, const PlanFacts *facts);

/* A jump through (i) at which the program's own steps can have made I negative, or NO_STEP. */
int find_jump_by_negative_i(const PlanFacts *facts);

#endif
