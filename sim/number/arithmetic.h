/* The four operations, inline for speed, and what is made directly from them. */
#ifndef K67_ARITHMETIC_H
#define K67_ARITHMETIC_H

#include "sim/number/wide.h"

#include <assert.h>

/* Digits of the smaller operand beyond the 13th are forgotten, not rounded. */
HOT Number number_add(Number a, Number b) {
    if (!a.mantissa || !b.mantissa)
        return a.mantissa ? a : b;
    if (a.exponent < b.exponent) {
        Number larger = b;
        b = a;
        a = larger;
    }
    if (b.exponent < -200) /* the exponent wraps round, and looks huge; only statistics get here */
        return b;
    int gap = a.exponent - b.exponent;
    uint64_t big = 1000 * a.mantissa, small = gap < 13 ? 1000 * b.mantissa / POWERS_OF_TEN[gap] : 0;
    if (a.negative == b.negative)
        return round_digits(big + small, a.exponent, a.negative);
    if (big >= small)
        return round_digits(big - small, a.exponent, a.negative);
    return round_digits(small - big, a.exponent, b.negative);
}

static inline Number number_subtract(Number a, Number b) {
    return number_add(a, number_negate(b));
}

/* As number_add() of ±1. A loop's counter mostly keeps its exponent, and then nothing is cut. */
HOT Number number_count(Number x, bool down) {
    if (x.exponent >= 0 && x.exponent < NUMBER_DIGITS) {
        uint64_t one = POWERS_OF_TEN[NUMBER_DIGITS - 1 - x.exponent];
        uint64_t mantissa = down == x.negative ? x.mantissa + one : x.mantissa - one;
        if (mantissa >= E9 && mantissa < E10)
            return (Number){mantissa, x.exponent, x.negative};
    }
    return number_add(x, (Number){E9, 0, down});
}

/* As wide_multiply(), but ten-digit operands need only 64 bits. */
HOT Number number_multiply(Number a, Number b) {
    uint64_t high = a.mantissa / E6, low = a.mantissa - E6 * high;
    uint64_t digits = high * b.mantissa + low * b.mantissa / E6;
    return round_digits(digits, a.exponent + b.exponent, a.negative != b.negative);
}

/* As wide_divide(), in 64 bits. `b` is not zero. */
HOT Number number_divide(Number a, Number b) {
    assert(b.mantissa);
    int exponent = a.exponent - b.exponent;
    uint64_t head = a.mantissa * E9 / b.mantissa, remainder = a.mantissa * E9 % b.mantissa;
    uint64_t digits = 1000 * head + quotient_tail(1000 * remainder, b.mantissa, exponent);
    return round_digits(digits, exponent, a.negative != b.negative);
}

/* The root of |x|. */
Number number_root(Number x);

Number number_percent(Number y, Number x);

/* `y` is not zero. */
Number number_percent_change(Number y, Number x);

/* `x` is a whole number and not negative. */
Number number_factorial(Number x);

#endif
