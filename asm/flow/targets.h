/* Where every jump lands, worked out once for an analysis that asks again and again. */
#ifndef K67_TARGETS_H
#define K67_TARGETS_H

#include "asm/flow/flow.h"

/* Item n is flow_targets() of step n, for n up to the code's size. */
StepList *targets_of_all_steps(const Code *code, Arena *arena);

#endif
