/* The sums of Σ+, and the mean and standard deviation that come from them. */
#ifndef K67_STATISTICS_H
#define K67_STATISTICS_H

#include "sim/number/number.h"

/* Each takes all 26 registers, and uses those from SUM_X to SUM_N. */

/* Adds a point to the sums, or takes it out of them. A sum that overflows is only limited. */
void statistics_accumulate(Number *registers, NumberPair point, bool removing);

/* n is not zero. The mean of y can be out of range, or a zero with a sign. */
NumberPair statistics_mean(const Number *registers);

/* n is above 1. */
NumberPair statistics_deviation(const Number *registers);

#endif
