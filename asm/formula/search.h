/* A beam search for the steps of one stage. */
#ifndef K67_SEARCH_H
#define K67_SEARCH_H

#include "asm/formula/stage.h"

typedef struct {
    int width;       /* how many states it keeps of each length */
    int most_steps;  /* it gives up beyond this */
    bool may_borrow; /* see moves_list() */
} SearchLimits;

typedef struct {
    FormulaSteps steps; /* none if it found no way */
    SearchState end;    /* after them */
} StageSteps;

/* The fewest steps that it finds from the start of the stage to its goals; at least one. */
StageSteps search_steps(const Stage *stage, SearchLimits limits, Arena *arena);

#endif
