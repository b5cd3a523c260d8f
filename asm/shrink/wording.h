/* A plan in the words of its source. */
#ifndef K67_WORDING_H
#define K67_WORDING_H

#include "asm/shrink/plan.h"

/* The words of one step, or of one number. */
typedef struct {
    Word text;
    int origin, count;   /* the unit's steps that it is copied from; NO_STEP if it is new */
    int near;            /* the unit's step that it stands for */
    Op op;               /* of its first step */
    const char *comment; /* for a new label */
    bool is_fixed;
    bool stays; /* it is where the source has it; those that stay are in the source's order */
} Wording;

typedef ARRAY(Wording) Wordings;

Wordings wordings_of(const Plan *plan, Arena *arena);

#endif
