/* Whether the jumps of a plan would land where it means them to, once it is assembled. */
#ifndef K67_LINKS_H
#define K67_LINKS_H

#include "asm/shrink/plan.h"

/* True if they would, with no label where a key could newly find it. If the plan has just got a new
   label that cannot have a name, this gives it a digit that the program uses elsewhere. */
bool links_settle(Plan *plan, bool has_new_label);

#endif
