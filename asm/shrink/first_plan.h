/* The plan of a unit as it was written, before any rewrite. */
#ifndef K67_FIRST_PLAN_H
#define K67_FIRST_PLAN_H

#include "asm/shrink/plan.h"

/* Fills in `context`, which owns the plan and needs only its unit and assumptions set. */
Plan plan_of_unit(PlanContext *context);

#endif
