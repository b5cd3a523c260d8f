/* A finished number in the display's 15 positions, and RND, which rounds as the display does. */
#ifndef K67_DISPLAY_H
#define K67_DISPLAY_H

#include "asm/isa/modes.h"
#include "sim/number/number.h"

/* The positions hold the sign, ten digits and the point, and the exponent's sign and digits. */
enum { DISPLAY_WIDTH = 15, DISPLAY_EXPONENT_AT = 12 };

typedef struct {
    char text[DISPLAY_WIDTH + 1];
} Display;

#define BLANK_DISPLAY ((Display){"               "})

/* A number as the display takes it. From a data card, a digit may be up to 15, which shows as a
   letter or a blank, and the first may be zero. */
typedef struct {
    uint8_t digits[NUMBER_DIGITS];
    int exponent;
    bool negative;
} Figures;

/* As the modes say. The exponent of `x` is from -99 to 99. */
Display display_figures(Figures x, const Modes *modes);
Display display_number(Number x, const Modes *modes);

/* The first `count` of ten digits, with the point after `whole` of them. */
Display display_digits(bool negative, uint64_t digits, int whole, int count);

/* Fills the last three positions. `size` is from 0 to 99. */
void display_set_exponent(Display *display, bool negative, int size);

/* RND: `x` with just the digits that the display shows of it. */
Number display_round(Number x, const Modes *modes);

#endif
