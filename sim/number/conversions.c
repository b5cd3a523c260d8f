/* Degrees and radians; hours, minutes and seconds. */
#include "sim/number/conversions.h"

#include "sim/number/arithmetic.h"

/* Both go by way of 45 degrees, which is a quarter of π. */
Number number_to_radians(Number degrees) {
    Wide octants = wide_normal(2000 * degrees.mantissa / 9, degrees.exponent - 1);
    return wide_round(wide_multiply(octants, WIDE_QUARTER_PI), degrees.negative);
}

Number number_to_degrees(Number radians) {
    Wide scaled = wide_of(radians);
    scaled.exponent++;
    Wide tens = wide_divide(scaled, WIDE_QUARTER_PI);
    return wide_round(wide_normal(9 * tens.digits / 2, tens.exponent), radians.negative);
}

/* Multiplies the last `places` digits by 0.6. */
static uint64_t to_sixtieths(uint64_t mantissa, int places) {
    if (places <= 0)
        return mantissa;
    uint64_t low = places < NUMBER_DIGITS ? mantissa % POWERS_OF_TEN[places] : mantissa;
    return mantissa - low + (6 * low + 5) / 10;
}

Number number_to_hms(Number hours) {
    if (hours.exponent >= 9)
        return hours;
    uint64_t mantissa =
        to_sixtieths(to_sixtieths(hours.mantissa, 9 - hours.exponent), 7 - hours.exponent);
    return wide_round(wide_normal(1000 * mantissa, hours.exponent), hours.negative);
}

/* A little short of 5/3 of `value`: it adds 0.6, 0.06, 0.006 ... of it, each cut off. */
static uint64_t from_sixtieths(uint64_t value) {
    for (uint64_t term = value - 4 * (value / 10); term; term /= 10)
        value += term;
    return value;
}

/* An exponent above 99, which MEAN can leave in Y, is taken for a negative one. */
Number number_to_hours(Number hms) {
    if (hms.exponent >= 9 && !number_overflows(hms))
        return hms;
    int places = hms.exponent < -3 || number_overflows(hms) ? 13 : 10 - hms.exponent;
    uint64_t digits = 1000 * hms.mantissa, seconds = digits % POWERS_OF_TEN[places];
    uint64_t minutes = digits % POWERS_OF_TEN[places + 2] - seconds;
    uint64_t fraction = 10 * from_sixtieths(minutes / 10 + from_sixtieths(seconds / 10));
    return wide_round(wide_normal(digits - minutes - seconds + fraction, hms.exponent),
                      hms.negative);
}

Number number_add_hms(Number y, Number x) {
    Number sum = number_add(number_to_hours(y), number_to_hours(x));
    return number_overflows(sum) ? sum : number_to_hms(number_limit(sum));
}
