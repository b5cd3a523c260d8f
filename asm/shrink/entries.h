/* The labels that a user can start from, and the others that must stay. */
#ifndef K67_SHRINK_ENTRIES_H
#define K67_SHRINK_ENTRIES_H

#include "asm/shrink/plan.h"

/* Marks them in a plan that no rewrite has changed, and fills in the ground's sets of labels. */
void entries_mark(Plan *plan, Ground *ground);

#endif
