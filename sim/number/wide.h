/* The 13-digit working numbers, and the primitives that every function is built from.
   They are inline because they are nearly all of the simulator's time. */
#ifndef K67_WIDE_H
#define K67_WIDE_H

#include "sim/number/number.h"

/* digits × 10^(exponent - 12), with no sign. It is normal when it has 13 digits. */
typedef struct {
    uint64_t digits;
    int exponent;
} Wide;

#define WIDE_ZERO ((Wide){0, -999})
#define WIDE_ONE ((Wide){E12, 0})
#define WIDE_QUARTER_PI ((Wide){7853981633975, -1})

/* The remainder of floor division, which is never negative. */
static inline int64_t floor_mod(int64_t value, int64_t divisor) {
    int64_t remainder = value % divisor;
    return remainder < 0 ? remainder + divisor : remainder;
}

static inline Wide wide_of(Number x) {
    return x.mantissa ? (Wide){1000 * x.mantissa, x.exponent} : WIDE_ZERO;
}

/* Shifts up to 14 digits to 13, cutting off the last if need be. */
HOT Wide wide_normal(uint64_t digits, int exponent) {
    if (digits >= E12) {
        return digits < E13 ? (Wide){digits, exponent} : (Wide){digits / 10, exponent + 1};
    }
    if (digits >= E12 / 10)
        return (Wide){10 * digits, exponent - 1};
    int shift = 13 - digit_count(digits);
    return digits ? (Wide){digits * POWERS_OF_TEN[shift], exponent - shift} : WIDE_ZERO;
}

/* The same for any number of digits. */
static inline Wide wide_cut(uint64_t digits, int exponent) {
    for (; digits >= 10 * E13; digits /= 10)
        exponent++;
    return wide_normal(digits, exponent);
}

/* A normal wide number to ten digits, with ties away from zero. */
HOT Number wide_round(Wide a, bool negative) {
    uint64_t mantissa = (a.digits + 500) / 1000;
    if (mantissa == E10)
        return (Number){E9, a.exponent + 1, negative};
    return mantissa ? (Number){mantissa, a.exponent, negative} : NUMBER_ZERO;
}

/* wide_round(wide_normal()), with one division for the usual 12 to 14 digits. */
HOT Number round_digits(uint64_t digits, int exponent, bool negative) {
    uint64_t mantissa = (digits + 500) / 1000;
    if (mantissa < E10 && digits >= E12)
        return (Number){mantissa, exponent, negative};
    if (mantissa >= E10 && digits < 10 * E13 - 5000)
        return (Number){(digits + 5000) / 10000, exponent + 1, negative};
    if (digits >= E12 / 10 && digits < E12 - 50)
        return (Number){(digits + 50) / 100, exponent - 1, negative};
    return wide_round(wide_normal(digits, exponent), negative);
}

/* The last three digits of a quotient. The calculator finds them with the low digits of the
   divisor overwritten by `tag`, which is mostly the quotient's exponent. */
static inline uint64_t quotient_tail(uint64_t remainder, uint64_t divisor_thousands, int tag) {
    uint64_t low = (uint32_t)(tag + 10000) % 1000; /* a mod that is never negative */
    uint64_t tail = 1000 * (remainder + 1000) / (1000 * divisor_thousands + low);
    return tail < 999 ? tail : 999;
}

/* Almost a × 10^12 / b: the first ten places are exact. Each has at most 14 digits. It is done by
   long division, to fit in 64 bits. */
HOT uint64_t wide_quotient(uint64_t a, uint64_t b, int tag) {
    uint64_t upper = a * 100000 / b;
    uint64_t rest = a * 100000 % b * 10000;
    return 10000000 * upper + 1000 * (rest / b) + quotient_tail(rest % b, b / 1000, tag);
}

HOT Wide wide_divide(Wide a, Wide b) {
    int exponent = a.exponent - b.exponent;
    return wide_normal(wide_quotient(a.digits, b.digits, exponent), exponent);
}

/* a × b / 10^12, cut off, by long multiplication. Each has at most 15 digits. */
static inline uint64_t wide_product(uint64_t a, uint64_t b) {
    uint64_t a_high = a / E6, a_low = a % E6, b_high = b / E6, b_low = b % E6;
    return a_high * b_high + (a_high * b_low + a_low * b_high + a_low * b_low / E6) / E6;
}

static inline Wide wide_multiply(Wide a, Wide b) {
    return wide_normal(wide_product(a.digits, b.digits), a.exponent + b.exponent);
}

/* The square root of a normal wide number, to 12 digits. */
Wide wide_root(Wide a);

#endif
