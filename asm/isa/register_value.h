/* An ordinary number, as a register holds it. The arithmetic is in sim/number. Freestanding. */
#ifndef K67_REGISTER_VALUE_H
#define K67_REGISTER_VALUE_H

#include <stdbool.h>
#include <stdint.h>

enum { NUMBER_DIGITS = 10, MOST_EXPONENT = 99 };
#define LEAST_MANTISSA UINT64_C(1000000000)

/* mantissa × 10^(exponent - 9), where the mantissa has ten digits. Zero is all zeros. */
typedef struct {
    uint64_t mantissa;
    int exponent;
    bool negative;
} RegisterValue;

/* ±digits × 10^power, for up to ten digits. It may be out of range. */
static inline RegisterValue register_value_scaled(uint64_t digits, int power, bool negative) {
    if (!digits)
        return (RegisterValue){0};
    RegisterValue value = {digits, power + NUMBER_DIGITS - 1, negative};
    for (; value.mantissa < LEAST_MANTISSA; value.mantissa *= 10)
        value.exponent--;
    return value;
}

static inline RegisterValue register_value_whole(uint64_t number) {
    return register_value_scaled(number, 0, false);
}

static inline bool register_value_is_in_range(RegisterValue value) {
    return value.exponent >= -MOST_EXPONENT && value.exponent <= MOST_EXPONENT;
}

/* Underflow gives zero, and overflow ±9.999999999e99. */
static inline RegisterValue register_value_limited(RegisterValue value) {
    if (register_value_is_in_range(value))
        return value;
    if (value.exponent < 0)
        return (RegisterValue){0};
    return (RegisterValue){10 * LEAST_MANTISSA - 1, MOST_EXPONENT, value.negative};
}

static inline bool register_values_equal(RegisterValue a, RegisterValue b) {
    return a.mantissa == b.mantissa && a.exponent == b.exponent && a.negative == b.negative;
}

#endif
