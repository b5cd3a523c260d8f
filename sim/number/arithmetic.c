/* Roots, percentages and factorials. */
#include "sim/number/arithmetic.h"

/* The exponent wraps round outside -200 to 199, which only SDEV reaches. */
Number number_root(Number x) {
    if (!x.mantissa)
        return NUMBER_ZERO;
    x.exponent = (int)floor_mod(x.exponent, 200) - (x.exponent < 0 ? 200 : 0);
    return wide_round(wide_root(wide_of(x)), false);
}

Number number_percent(Number y, Number x) {
    y.exponent -= 2;
    return number_multiply(y, x);
}

Number number_percent_change(Number y, Number x) {
    Number change = number_subtract(x, y);
    change.exponent += 2;
    return number_divide(change, y);
}

/* The calculator's factorials are correctly rounded, which 17 working digits are enough for. */
Number number_factorial(Number x) {
    enum { FIRST_OVERFLOW = 70, WORKING_DIGITS = 17 };
    assert(!x.negative);
    uint32_t n = number_whole_part(x);
    uint64_t digits = 1;
    int exponent = 12;
    for (uint32_t factor = 2; factor <= n && factor <= FIRST_OVERFLOW; factor++) {
        digits *= factor;
        for (; digits >= POWERS_OF_TEN[WORKING_DIGITS]; digits /= 10)
            exponent++;
    }
    return wide_round(wide_cut(digits, exponent), false);
}
