/* One side of a magnetic card: 34 words of 28 bits. Freestanding. See docs/formats.md. */
#ifndef K67_SIDE_H
#define K67_SIDE_H

#include "asm/isa/program.h"

enum { SIDE_WORDS = 34, WORD_DIGITS = 7, WORD_MASK = 0xFFFFFFF, SIDE_STEPS = PROGRAM_STEPS / 2 };
enum { SIDE_CHECKSUM_WORD = SIDE_WORDS - 1, STEPS_IN_REGISTER = 7 };

/* Word 0 is the header, words 1 to 32 are 16 registers, and word 33 is the checksum. */
typedef struct {
    uint32_t words[SIDE_WORDS];
} Side;

/* The sides in the order that they pass the reader, which need not be side 1 first. */
typedef struct {
    Side sides[2];
    int count;
} Card;

/* A register's 14 digits, one to a nibble: sign, ten of mantissa, three of exponent. */
typedef uint64_t RegisterDigits;
enum { REGISTER_DIGITS = 14, REGISTER_SIGN_BIT = 52, REGISTER_MANTISSA_BIT = 12 };

typedef struct {
    RegisterDigits registers[REGISTER_COUNT];
} Data;

/* These are as lax about a header as the calculator is. */
int side_number(const Side *side); /* 1 or 2 */
bool side_holds_data(const Side *side);
bool side_is_whole_card(const Side *side);
Modes side_modes(const Side *side);

/* What word 33 should be, and whether it is. */
uint32_t side_checksum(const Side *side);
bool side_is_sound(const Side *side);

/* The code of the side's nth step, from 1 to SIDE_STEPS. */
uint8_t side_step(const Side *side, int n);

/* Whether a data side holds register `number`, and its digits if so. */
bool side_has_register(const Side *side, int number);
RegisterDigits side_register(const Side *side, int number);

/* The one or two sides that the calculator would write. */
Card card_of_program(const Program *program, Modes modes);
Card card_of_data(const Data *data, Modes modes);

/* The format that a header's last two digits stand for. */
Format side_format(uint32_t digits);

/* How a register holds `value`. */
RegisterDigits register_digits(RegisterValue value);

/* What the last three digits stand for: from -499 to 500. */
int register_exponent(RegisterDigits digits);

/* The nearest ordinary number, and whether `digits` are exactly that. */
RegisterValue register_value(RegisterDigits digits);
bool register_is_ordinary(RegisterDigits digits);

#endif
