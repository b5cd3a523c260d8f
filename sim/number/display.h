/* A finished number in the display's 15 positions, and RND, which rounds as the display does. */
#ifndef K67_DISPLAY_H
#define K67_DISPLAY_H

#include "asm/isa/modes.h"
#include "sim/number/number.h"

/* Position 0 is the sign; then up to ten digits and the point; then the exponent's sign and digits.
 */
enum { DISPLAY_WIDTH = 15, DISPLAY_EXPONENT_AT = 12 };

typedef struct {
    char text[DISPLAY_WIDTH + 1];
} Display;

#define BLANK_DISPLAY ((Display){"               "})

Display display_number(Number x, const Modes *modes);

/* The first `count` of ten digits, with the point after `whole` of them. */
Display display_digits(bool negative, uint64_t digits, int whole, int count);
void display_set_exponent(Display *display, bool negative, int size);
Number display_round(Number x, const Modes *modes);

#endif
