/* Logarithms and powers, by factors of 1 + 10^-j as in Meggitt's pseudo-division (1962). */
#include "sim/number/logarithms.h"

#include "sim/number/wide.h"

#include <assert.h>

#define LN10 UINT64_C(2302585092994)

enum { FINEST = 11 }; /* the last j */

/* ln(1 + 10^-j) × 10^(12 + j) */
static const uint64_t FACTOR_LOGS[] = {693147180560, 953101798043, 995033085317, 999500333084,
                                       999950003333, 999995000033, 999999500000, 999999950000,
                                       999999995000, 999999999500, 999999999950, 999999999995};

typedef struct {
    Wide size;
    bool negative;
} SignedWide;

/* -ln(1 - u), both in units of 10^-(12 + k): the sum of the logarithms of the factors that bring
   1 - u up to 1. Each factor takes less than 10^12 from u, so most of its count is known at once,
   and the processor need not wait for the arithmetic to see where the loop ends. */
static uint64_t series(uint64_t u, int k) {
    assert(k >= 0 && k <= FINEST);
    int last = k + 6 < FINEST ? k + 6 : FINEST;
    uint64_t total = 0;
    UNROLLED for (int j = 0; j <= FINEST; j++) {
        if (j < k)
            continue;
        uint64_t count = u / E12;
        for (uint64_t times = count; times; times--)
            u = u - E12 + u / POWERS_OF_TEN[j];
        for (; u + u / POWERS_OF_TEN[j] >= E12; count++)
            u = u + u / POWERS_OF_TEN[j] - E12;
        total += count * FACTOR_LOGS[j];
        if (j == last)
            break;
        u *= 10;
        total *= 10;
    }
    return (total + u) / POWERS_OF_TEN[last - k];
}

/* From 1 up to 10, ln x = -ln(1 - u) with u = (x - 1) / x. */
static Wide ln_of_mantissa(uint64_t mantissa) {
    if (mantissa == E9)
        return WIDE_ZERO;
    int k = 10 - digit_count(mantissa - E9);
    uint64_t u = wide_quotient((mantissa - E9) * POWERS_OF_TEN[3 + k], 1000 * mantissa, k);
    if (u >= E12) {
        u /= 10;
        k--;
    }
    return wide_normal(series(u, k), -k);
}

/* Elsewhere x = (1 - u) × 10^(exponent + 1). */
static SignedWide wide_ln(Number x) {
    assert(x.mantissa);
    if (x.exponent == 0)
        return (SignedWide){ln_of_mantissa(x.mantissa), false};
    int k = x.exponent == -1 ? 10 - digit_count(E10 - x.mantissa) : 0;
    int64_t sum = (x.exponent + 1) * (int64_t)LN10 -
                  (int64_t)series((E10 - x.mantissa) * POWERS_OF_TEN[2 + k], k);
    return (SignedWide){wide_cut((uint64_t)(sum < 0 ? -sum : sum), -k), sum < 0};
}

/* e^r for r from 0 up to ln 10, in units of 10^-12: r is taken apart into the logarithms of
   factors, which are then multiplied together. */
static uint64_t exp_of_remainder(uint64_t r) {
    enum { LAST = 6 };
    int counts[LAST + 1];
    r *= POWERS_OF_TEN[LAST];
    UNROLLED for (int j = 0; j <= LAST; j++) {
        uint64_t logarithm = FACTOR_LOGS[j] * POWERS_OF_TEN[LAST - j];
        counts[j] = (int)(r / logarithm);
        r %= logarithm;
    }
    uint64_t product = POWERS_OF_TEN[12 + LAST] + r; /* in units of 10^-(12 + j) */
    UNROLLED for (int j = LAST; j >= 1; j--) {
        for (int times = counts[j]; times; times--)
            product += product / POWERS_OF_TEN[j];
        product /= 10;
    }
    return product << counts[0];
}

/* product × 10^shift. It stops at shifts beyond which e to that power is 1 or out of range. */
static uint64_t shifted_power(uint64_t product, int shift) {
    enum { MOST_UP = 3, MOST_DOWN = 14 };
    if (shift >= 0)
        return product * POWERS_OF_TEN[shift < MOST_UP ? shift : MOST_UP];
    return product / POWERS_OF_TEN[-shift < MOST_DOWN ? -shift : MOST_DOWN];
}

/* e^(a × x) */
static Number exponential(SignedWide a, Number x) {
    uint64_t product = wide_product(a.size.digits, 1000 * x.mantissa);
    int64_t size = (int64_t)shifted_power(product, a.size.exponent + x.exponent);
    int64_t t = a.negative != x.negative ? -size : size;
    int64_t remainder = floor_mod(t, LN10);
    Wide result = {exp_of_remainder((uint64_t)remainder), (int)((t - remainder) / (int64_t)LN10)};
    return wide_round(result, false);
}

Number number_ln(Number x) {
    SignedWide ln = wide_ln(x);
    return wide_round(ln.size, ln.negative);
}

Number number_log(Number x) {
    SignedWide ln = wide_ln(x);
    return wide_round(wide_divide(ln.size, (Wide){LN10, 0}), ln.negative);
}

Number number_exp(Number x) {
    return exponential((SignedWide){WIDE_ONE, false}, x);
}

Number number_exp10(Number x) {
    return exponential((SignedWide){{LN10, 0}, false}, x);
}

static bool is_odd(Number whole) {
    return whole.exponent <= 9 && whole.mantissa / POWERS_OF_TEN[9 - whole.exponent] % 2;
}

/* Whole powers go through the logarithm too. */
Number number_power(Number y, Number x) {
    if (!y.mantissa)
        return NUMBER_ZERO;
    Number result = exponential(wide_ln(y), x);
    result.negative = y.negative && is_odd(x);
    return result;
}
