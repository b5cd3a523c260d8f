/* The sums of Σ+, and the mean and standard deviation. */
#include "sim/number/statistics.h"

#include "asm/isa/steps.h"
#include "sim/number/arithmetic.h"

void statistics_accumulate(Number *registers, NumberPair point, bool removing) {
    const Number factors[][2] = {{point.x, NUMBER_ONE}, {point.x, point.x},
                                 {point.y, NUMBER_ONE}, {point.y, point.y},
                                 {point.x, point.y},    {NUMBER_ONE, NUMBER_ONE}};
    for (int sum = SUM_X; sum <= SUM_N; sum++) {
        Number term = number_multiply(factors[sum - SUM_X][0], factors[sum - SUM_X][1]);
        registers[sum] =
            number_limit(number_add(registers[sum], removing ? number_negate(term) : term));
    }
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
    return freedom.mantissa ? number_limit(number_root(number_divide(spread, freedom)))
                            : NUMBER_ZERO;
}

NumberPair statistics_deviation(const Number *registers) {
    return (NumberPair){deviation(registers[SUM_X], registers[SUM_XX], registers[SUM_N]),
                        deviation(registers[SUM_Y], registers[SUM_YY], registers[SUM_N])};
}
