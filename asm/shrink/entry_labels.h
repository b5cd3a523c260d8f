/* The labels that a user can start from, and the others that must stay. */
#ifndef K67_ENTRY_LABELS_H
#define K67_ENTRY_LABELS_H

#include "asm/shrink/plan.h"

/* Marks them in a plan that no rewrite has changed, and fills in the context's sets of labels. */
void entry_labels_mark(Plan *plan, PlanContext *context);

#endif
