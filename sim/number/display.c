/* A finished number in the display, and RND. */
#include "sim/number/display.h"

#include "sim/number/wide.h"

#include <assert.h>

static Figures figures_of(Number x) {
    Figures figures = {.exponent = x.exponent, .negative = x.negative};
    for (int i = NUMBER_DIGITS - 1; i >= 0; i--, x.mantissa /= 10)
        figures.digits[i] = (uint8_t)(x.mantissa % 10);
    return figures;
}

static uint64_t mantissa_of(const Figures *x) {
    uint64_t mantissa = 0;
    for (int i = 0; i < NUMBER_DIGITS; i++)
        mantissa = 10 * mantissa + x->digits[i];
    return mantissa;
}

static bool is_zero(const Figures *x) {
    return !mantissa_of(x);
}

/* Rounds to `count` significant digits, with ties away from zero. The carry makes digits of most
   letters. The calculator takes a result of all zeros for a carry out of the first digit, so
   leading zeros can round up to the next power of ten. */
static Figures round_to_digits(Figures x, int count) {
    assert(count >= 0);
    if (count >= NUMBER_DIGITS || is_zero(&x))
        return x;
    bool carry = x.digits[count] + 5 >= 10;
    for (int i = count; i < NUMBER_DIGITS; i++)
        x.digits[i] = 0;
    for (int i = count - 1; i >= 0; i--) {
        int sum = x.digits[i] + carry;
        carry = sum >= 10;
        x.digits[i] = (uint8_t)(carry ? sum - 10 : sum);
    }
    if (is_zero(&x) && (count || carry)) {
        x.digits[0] = 1;
        x.exponent++;
    }
    return x;
}

/* More digits are shown where rounding would overflow. */
static int significant_digits(Figures x, int places) {
    int count = places + 1;
    while (x.exponent == MOST_EXPONENT && round_to_digits(x, count).exponent > MOST_EXPONENT)
        count++;
    return count;
}

static Figures round_to_places(Figures x, int places) {
    int count = x.exponent + 1 + places;
    return count < 0 ? (Figures){0} : round_to_digits(x, count);
}

Number display_round(Number x, const Modes *modes) {
    Figures figures = figures_of(x);
    if (modes->format == FORMAT_FIX)
        figures = round_to_places(figures, modes->digits);
    else
        figures = round_to_digits(figures, significant_digits(figures, modes->digits));
    uint64_t mantissa = mantissa_of(&figures);
    return mantissa ? (Number){mantissa, figures.exponent, x.negative} : NUMBER_ZERO;
}

/* Shows `zeros` zeros and then the digits of `x`: `count` in all, with the point after `whole`. */
static Display show_digits(const Figures *x, int zeros, int whole, int count) {
    static const char SHAPES[] = "0123456789rCodE ";
    Display display = BLANK_DISPLAY;
    display.text[0] = x->negative ? '-' : ' ';
    display.text[1 + whole] = '.';
    for (int i = 0; i < NUMBER_DIGITS && (i < count || i < whole); i++)
        display.text[1 + i + (i >= whole)] = SHAPES[i < zeros ? 0 : x->digits[i - zeros]];
    return display;
}

Display display_digits(bool negative, uint64_t digits, int whole, int count) {
    assert(digits < E10 && whole >= 0 && whole <= NUMBER_DIGITS);
    Figures figures = figures_of((Number){digits, 0, negative});
    return show_digits(&figures, 0, whole, count);
}

void display_set_exponent(Display *display, bool negative, int size) {
    assert(size >= 0 && size <= MOST_EXPONENT);
    display->text[DISPLAY_EXPONENT_AT] = negative ? '-' : ' ';
    display->text[DISPLAY_EXPONENT_AT + 1] = (char)('0' + size / 10);
    display->text[DISPLAY_EXPONENT_AT + 2] = (char)('0' + size % 10);
}

static Display show_with_exponent(Figures x, int places, bool engineering) {
    int count = significant_digits(x, places);
    x = round_to_digits(x, count);
    int extra = engineering ? (int)floor_mod(x.exponent, 3) : 0;
    int exponent = x.exponent - extra;
    Display display = show_digits(&x, 0, 1 + extra, count);
    display_set_exponent(&display, exponent < 0, exponent < 0 ? -exponent : exponent);
    return display;
}

/* A number too large or too small for FIX is shown with all its digits. */
Display display_figures(Figures x, const Modes *modes) {
    assert(x.exponent >= -MOST_EXPONENT && x.exponent <= MOST_EXPONENT);
    if (modes->format != FORMAT_FIX)
        return show_with_exponent(x, modes->digits, modes->format == FORMAT_ENG);
    Figures rounded = round_to_places(x, modes->digits);
    if (x.exponent >= NUMBER_DIGITS || (!is_zero(&x) && is_zero(&rounded)))
        return show_with_exponent(x, NUMBER_DIGITS - 1, false);
    int zeros = rounded.exponent < 0 ? -rounded.exponent : 0;
    int whole = rounded.exponent + zeros + 1;
    return show_digits(&rounded, zeros, whole, whole + modes->digits);
}

Display display_number(Number x, const Modes *modes) {
    return display_figures(figures_of(x), modes);
}
