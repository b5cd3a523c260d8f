/* Which steps of two programs correspond. */
#ifndef K67_ALIGNMENT_H
#define K67_ALIGNMENT_H

#include "asm/isa/program.h"

/* A step of each program. One of them is NO_STEP where a step was inserted or deleted. */
typedef struct {
    int a, b;
} StepPair;

typedef struct {
    int count;
    StepPair pairs[2 * PROGRAM_STEPS];
} Alignment;

/* The pairing with the fewest insertions, deletions and changes, in order. It leaves out the R/S
   steps at the end of each. */
Alignment alignment_of(const Program *a, const Program *b);

/* Where step `n` of the first program is in the second. For a deleted step that is the one after
   it. It may be past the end of memory. */
int alignment_follow(const Alignment *alignment, int n);

#endif
