/* A beam search for the steps of one stage. */
#ifndef K67_SEARCH_H
#define K67_SEARCH_H

#include "asm/formula/stage.h"

typedef struct {
    int width; /* how many states it keeps of each length */
    int most_steps;
    bool may_borrow; /* see moves_list() */
} SearchLimits;

typedef struct {
    FormulaSteps steps; /* none if it found no way */
    State end;
} Found;

Found search_steps(const Stage *stage, SearchLimits limits, Arena *arena);

#endif
