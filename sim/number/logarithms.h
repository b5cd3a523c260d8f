/* Logarithms and powers. */
#ifndef K67_LOGARITHMS_H
#define K67_LOGARITHMS_H

#include "sim/number/number.h"

/* `x` is above zero. */
Number number_ln(Number x);
Number number_log(Number x);

Number number_exp(Number x);
Number number_exp10(Number x);

/* If `y` is zero, `x` is above zero; if it is negative, `x` is whole. */
Number number_power(Number y, Number x);

#endif
