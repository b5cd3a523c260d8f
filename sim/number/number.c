/* Comparing numbers, taking them apart, and writing them in full. */
#include "sim/number/number.h"

static int sign_of(Number x) {
    if (!x.mantissa)
        return 0;
    return x.negative ? -1 : 1;
}

bool number_is_greater(Number a, Number b) {
    if (sign_of(a) != sign_of(b) || !a.mantissa)
        return sign_of(a) > sign_of(b);
    if (a.exponent != b.exponent)
        return (a.exponent > b.exponent) != a.negative;
    return a.negative ? a.mantissa < b.mantissa : a.mantissa > b.mantissa;
}

uint32_t number_whole_part(Number x) {
    if (x.exponent < 0)
        return 0;
    return (uint32_t)(x.exponent >= 6 ? E6 : x.mantissa / POWERS_OF_TEN[9 - x.exponent]);
}

Number number_integer_part(Number x) {
    if (x.exponent < 0)
        return NUMBER_ZERO;
    if (x.exponent < 9)
        x.mantissa -= x.mantissa % POWERS_OF_TEN[9 - x.exponent];
    return x;
}

NumberText number_text(Number x) {
    NumberText result = {"0"};
    char *next = result.text;
    if (!x.mantissa)
        return result;
    if (x.negative)
        *next++ = '-';
    for (int place = NUMBER_DIGITS; place > 1; place--, x.mantissa /= 10)
        next[place] = (char)('0' + x.mantissa % 10);
    next[0] = (char)('0' + x.mantissa);
    next[1] = '.';
    next += NUMBER_DIGITS + 1;
    int exponent = x.exponent < 0 ? -x.exponent : x.exponent;
    *next++ = 'e';
    *next++ = x.exponent < 0 ? '-' : '+';
    if (exponent > 99)
        *next++ = (char)('0' + exponent / 100);
    *next++ = (char)('0' + exponent / 10 % 10);
    *next = (char)('0' + exponent % 10);
    return result;
}
