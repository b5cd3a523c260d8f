/* The sums of Σ+, and the mean and standard deviation. */
#include "sim/number/statistics.h"

#include "asm/isa/steps.h"
#include "sim/number/arithmetic.h"

static void add_product(Number *sum, Number a, Number b, bool removing) {
    Number term = number_multiply(a, b);
    *sum = number_limit(number_add(*sum, removing ? number_negate(term) : term));
}

void statistics_accumulate(Number *registers, NumberPair point, bool removing) {
    add_product(&registers[SUM_X], point.x, NUMBER_ONE, removing);
    add_product(&registers[SUM_XX], point.x, point.x, removing);
    add_product(&registers[SUM_Y], point.y, NUMBER_ONE, removing);
    add_product(&registers[SUM_YY], point.y, point.y, removing);
    add_product(&registers[SUM_XY], point.x, point.y, removing);
    add_product(&registers[SUM_N], NUMBER_ONE, NUMBER_ONE, removing);
}

NumberPair statistics_mean(const Number *registers) {
    Number n = registers[SUM_N];
    NumberPair mean = {number_divide(registers[SUM_X], n), number_divide(registers[SUM_Y], n)};
    mean.y.negative = registers[SUM_Y].negative != n.negative;
    return mean;
}

/* A variance that comes out negative is no Error: the root ignores its sign. */
static Number deviation(Number sum, Number squares, Number n) {
    Number spread = number_subtract(number_divide(number_multiply(sum, sum), n), squares);
    Number freedom = number_subtract(NUMBER_ONE, n);
    return number_limit(number_root(number_divide(spread, freedom)));
}

NumberPair statistics_deviation(const Number *registers) {
    assert(number_is_greater(registers[SUM_N], NUMBER_ONE));
    return (NumberPair){deviation(registers[SUM_X], registers[SUM_XX], registers[SUM_N]),
                        deviation(registers[SUM_Y], registers[SUM_YY], registers[SUM_N])};
}
