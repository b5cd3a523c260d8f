/* The HP-67's numbers: ten decimal digits and an exponent. Freestanding, integers only.

   The calculator truncates each intermediate value to 13 digits, and rounds only the last, so its
   result is not always the correctly rounded one. Every cut in this folder is there to give the
   same ten digits; none may be tidied away. See docs/accuracy.md. */
#ifndef K67_NUMBER_H
#define K67_NUMBER_H

#include "asm/isa/register_value.h"

/* For a function that must be inlined to keep the simulator fast. */
#define HOT __attribute__((always_inline)) static inline

/* Goes before a loop over decimal places, to give each pass its own constants and branches. */
#define UNROLLED _Pragma("GCC unroll 12")

#define E6 UINT64_C(1000000)
#define E9 UINT64_C(1000000000)
#define E10 UINT64_C(10000000000)
#define E12 UINT64_C(1000000000000)
#define E13 UINT64_C(10000000000000)

/* ±mantissa × 10^(exponent - 9), with a mantissa of exactly ten digits. Zero is all zeros.
   Functions leave the exponent unlimited; number_limit() brings it into range. */
typedef struct {
    uint64_t mantissa;
    int32_t exponent;
    uint32_t negative; /* 0 or 1; as wide as this so that a Number copies with no padding */
} Number;

#define NUMBER_ZERO ((Number){0, 0, false})
#define NUMBER_ONE ((Number){E9, 0, false})
#define NUMBER_PI ((Number){3141592654, 0, false})

/* Two results, for X and Y. */
typedef struct {
    Number x, y;
} NumberPair;

/* The table is in the header so that dividing by a known power compiles to a multiplication. */
static const uint64_t POWERS_OF_TEN[20] = {
    1,        10,        100,        1000,        10000,        100000,       1000000,
    10000000, 100000000, E9,         E10,         10 * E10,     E12,          E13,
    10 * E13, 100 * E13, 1000 * E13, 10000 * E13, 100000 * E13, 1000000 * E13};

/* The count of decimal digits in `value`; 0 for zero. 1233 / 2^12 is just below log 2. */
static inline int digit_count(uint64_t value) {
    int guess = (64 - __builtin_clzll(value | 1)) * 1233 >> 12;
    return guess + (value >= POWERS_OF_TEN[guess]);
}

static inline Number number_negate(Number x) {
    x.negative = x.mantissa && !x.negative;
    return x;
}

static inline Number number_abs(Number x) {
    x.negative = false;
    return x;
}

static inline bool number_overflows(Number x) {
    return x.exponent > MOST_EXPONENT;
}

/* False for zero. */
static inline bool number_is_in_range(Number x) {
    return x.mantissa && x.exponent >= -MOST_EXPONENT && x.exponent <= MOST_EXPONENT;
}

/* Underflow gives zero, and overflow ±9.999999999e99. */
static inline Number number_limit(Number x) {
    if (number_is_in_range(x))
        return x;
    return number_overflows(x) ? (Number){E10 - 1, MOST_EXPONENT, x.negative} : NUMBER_ZERO;
}

static inline bool number_is_positive(Number x) {
    return x.mantissa && !x.negative;
}

static inline bool number_is_below_one(Number x) {
    return !x.mantissa || x.exponent < 0;
}

static inline bool number_equals(Number a, Number b) {
    return a.mantissa == b.mantissa && a.exponent == b.exponent && a.negative == b.negative;
}

bool number_is_greater(Number a, Number b);

/* The whole part of |x|, or a million if it is more. */
uint32_t number_whole_part(Number x);

/* INT and FRAC, which both keep the sign. */
Number number_integer_part(Number x);

HOT Number number_fraction(Number x) {
    if (x.exponent < 0)
        return x;
    uint64_t digits = x.exponent < 9 ? x.mantissa % POWERS_OF_TEN[9 - x.exponent] : 0;
    if (!digits)
        return NUMBER_ZERO;
    int shift = NUMBER_DIGITS - digit_count(digits);
    return (Number){digits * POWERS_OF_TEN[shift], x.exponent - shift, x.negative};
}

typedef struct {
    char text[20];
} NumberText;

/* "0", or all ten digits: "-1.500000000e-03". */
NumberText number_text(Number x);

#endif
