/* The shortest ways to get a constant into X, and to multiply or divide by one. */
#ifndef K67_CONSTANTS_H
#define K67_CONSTANTS_H

#include "asm/isa/literal.h"

extern const RegisterValue PI_VALUE;

/* The fewest steps that push exactly `value`: its keys, PI, or a shorter number and one function,
   as 4 1/x is for 0.25. */
Literal constant_steps(RegisterValue value);

/* An operation with a positive constant in X. */
typedef struct {
    Op op; /* OP_MULTIPLY, OP_DIVIDE or OP_PERCENT */
    RegisterValue by;
} Scaling;

/* One with the same result for every Y, in the fewest steps: 5 / for .2 *, and 7 % for .07 *. */
Scaling scaling_shortest(Scaling scaling);

#endif
