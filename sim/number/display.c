/* A finished number in the display, and RND. */
#include "sim/number/display.h"

#include "sim/number/wide.h"

/* Rounds to `digits` significant digits, from 0 to 10, with ties away from zero. */
static Number keep(Number x, int digits) {
    uint64_t unit = POWERS_OF_TEN[NUMBER_DIGITS - digits];
    x.mantissa = (x.mantissa + unit / 2) / unit * unit;
    if (x.mantissa == E10)
        return (Number){E9, x.exponent + 1, x.negative};
    return x.mantissa ? x : NUMBER_ZERO;
}

/* More digits are shown where rounding would overflow. */
static int significant_digits(Number x, int places) {
    int digits = places + 1;
    while (digits < NUMBER_DIGITS && number_overflows(keep(x, digits)))
        digits++;
    return digits;
}

static Number round_to_places(Number x, int places) {
    int digits = x.exponent + 1 + places;
    return digits < 0 ? NUMBER_ZERO : keep(x, digits < NUMBER_DIGITS ? digits : NUMBER_DIGITS);
}

Number display_round(Number x, const Modes *modes) {
    return modes->format == FORMAT_FIX ? round_to_places(x, modes->digits)
                                       : keep(x, significant_digits(x, modes->digits));
}

Display display_digits(bool negative, uint64_t digits, int whole, int count) {
    Display display = BLANK_DISPLAY;
    display.text[0] = negative ? '-' : ' ';
    display.text[1 + whole] = '.';
    for (int i = NUMBER_DIGITS - 1; i >= 0; i--, digits /= 10)
        if (i < count || i < whole)
            display.text[1 + i + (i >= whole)] = (char)('0' + digits % 10);
    return display;
}

void display_set_exponent(Display *display, bool negative, int size) {
    display->text[DISPLAY_EXPONENT_AT] = negative ? '-' : ' ';
    display->text[DISPLAY_EXPONENT_AT + 1] = (char)('0' + size / 10);
    display->text[DISPLAY_EXPONENT_AT + 2] = (char)('0' + size % 10);
}

static Display show_with_exponent(Number x, int places, bool engineering) {
    int digits = significant_digits(x, places);
    x = keep(x, digits);
    int extra = engineering ? (int)floor_mod(x.exponent, 3) : 0, exponent = x.exponent - extra;
    Display display = display_digits(x.negative, x.mantissa, 1 + extra, digits);
    display_set_exponent(&display, exponent < 0, exponent < 0 ? -exponent : exponent);
    return display;
}

/* A number too large or too small for FIX is shown with all its digits. */
Display display_number(Number x, const Modes *modes) {
    if (modes->format != FORMAT_FIX)
        return show_with_exponent(x, modes->digits, modes->format == FORMAT_ENG);
    Number rounded = round_to_places(x, modes->digits);
    if (x.exponent >= NUMBER_DIGITS || (x.mantissa && !rounded.mantissa))
        return show_with_exponent(x, 9, false);
    int zeros = rounded.exponent < 0 ? -rounded.exponent : 0, whole = rounded.exponent + zeros + 1;
    return display_digits(x.negative, rounded.mantissa / POWERS_OF_TEN[zeros], whole,
                          whole + modes->digits);
}
