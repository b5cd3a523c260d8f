/* How many calls can be pending at a step. */
#ifndef K67_DEPTH_H
#define K67_DEPTH_H

#include "asm/flow/flow.h"

/* The GSBs that can run with three calls pending, and so lose the first return. */
StepSet depth_calls_too_deep(const Code *code);

/* The steps that a key, or R/S after a RTN, can run with no call pending. */
StepSet depth_outermost_steps(const Code *code);

#endif
