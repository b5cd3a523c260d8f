/* One side of a magnetic card. */
#include "asm/card/side.h"

#include <assert.h>

/* A slot is the two words that hold one register of data, or seven steps. */
enum { SIDE_SLOTS = 16, WORD_BITS = 28 };

enum { EXPONENT_DIGITS = 3, EXPONENT_MODULUS = 1000 };

/* The header's seven digits, by their place from the right. The format takes two. */
enum { AT_FORMAT = 0, AT_DIGITS = 2, AT_ANGLE, AT_FLAGS, AT_WHOLE, AT_KIND };

/* The values are the header's. Each second side directly follows its first. */
typedef enum {
    SIDE_PRIMARY = 1, /* R0 to R9, A to E and I */
    SIDE_SECONDARY,   /* S0 to S9 */
    SIDE_LOW_STEPS,   /* 001 to 112 */
    SIDE_HIGH_STEPS,  /* 113 to 224 */
} SideKind;

static const uint8_t FORMAT_DIGITS[] = {[FORMAT_FIX] = 0x22, [FORMAT_SCI] = 0, [FORMAT_ENG] = 0x40};

static uint32_t header_digit(const Side *side, int place) {
    return side->words[0] >> 4 * place & 15;
}

static SideKind side_kind(const Side *side) {
    uint32_t kind = header_digit(side, AT_KIND);
    return kind >= SIDE_PRIMARY && kind <= SIDE_LOW_STEPS ? (SideKind)kind : SIDE_HIGH_STEPS;
}

int side_number(const Side *side) {
    return side_kind(side) == SIDE_PRIMARY || side_kind(side) == SIDE_LOW_STEPS ? 1 : 2;
}

bool side_holds_data(const Side *side) {
    return side_kind(side) == SIDE_PRIMARY || side_kind(side) == SIDE_SECONDARY;
}

bool side_is_whole_card(const Side *side) {
    return side_number(side) == 1 && header_digit(side, AT_WHOLE);
}

Format side_format(uint32_t digits) {
    if (digits == FORMAT_DIGITS[FORMAT_SCI])
        return FORMAT_SCI;
    return digits == FORMAT_DIGITS[FORMAT_ENG] ? FORMAT_ENG : FORMAT_FIX;
}

static uint32_t at_most(uint32_t value, uint32_t most) {
    return value < most ? value : most;
}

Modes side_modes(const Side *side) {
    Modes modes = {.angle = (Angle)at_most(header_digit(side, AT_ANGLE), ANGLE_GRD),
                   .format = side_format(side->words[0] & 0xFF),
                   .digits = (uint8_t)at_most(header_digit(side, AT_DIGITS), 9)};
    for (int flag = 0; flag < FLAG_COUNT; flag++)
        modes.flags[flag] = header_digit(side, AT_FLAGS) & 8U >> flag;
    return modes;
}

uint32_t side_checksum(const Side *side) {
    uint32_t sum = 0;
    for (int i = 0; i < SIDE_CHECKSUM_WORD; i++)
        sum += side->words[i];
    return sum & WORD_MASK;
}

bool side_is_sound(const Side *side) {
    return side->words[SIDE_CHECKSUM_WORD] == side_checksum(side);
}

static RegisterDigits slot_digits(const Side *side, int slot) {
    return (RegisterDigits)side->words[1 + 2 * slot] << WORD_BITS | side->words[2 + 2 * slot];
}

uint8_t side_step(const Side *side, int n) {
    assert(n >= 1 && n <= SIDE_STEPS);
    return (uint8_t)(slot_digits(side, (n - 1) / STEPS_IN_REGISTER) >>
                     8 * ((n - 1) % STEPS_IN_REGISTER));
}

/* Registers stand in falling order, with R0 or S0 last. */
static int slot_of_register(int number) {
    return SIDE_SLOTS - 1 - (number < REGISTER_S0 ? number : number - REGISTER_S0);
}

bool side_has_register(const Side *side, int number) {
    return register_is_secondary(number) == (side_kind(side) == SIDE_SECONDARY);
}

RegisterDigits side_register(const Side *side, int number) {
    assert(number >= 0 && number < REGISTER_COUNT);
    return slot_digits(side, slot_of_register(number));
}

static Side make_side(SideKind kind, bool whole, Modes modes, const RegisterDigits *slots) {
    Side side = {{(uint32_t)kind << 4 * AT_KIND | (uint32_t)whole << 4 * AT_WHOLE |
                  (uint32_t)modes.angle << 4 * AT_ANGLE | (uint32_t)modes.digits << 4 * AT_DIGITS |
                  FORMAT_DIGITS[modes.format]}};
    for (int flag = 0; flag < FLAG_COUNT; flag++)
        side.words[0] |= modes.flags[flag] ? 8U >> flag << 4 * AT_FLAGS : 0;
    for (int slot = 0; slot < SIDE_SLOTS; slot++) {
        side.words[1 + 2 * slot] = (uint32_t)(slots[slot] >> WORD_BITS);
        side.words[2 + 2 * slot] = (uint32_t)slots[slot] & WORD_MASK;
    }
    side.words[SIDE_CHECKSUM_WORD] = side_checksum(&side);
    return side;
}

/* One side is enough exactly when the second would be all zeros. */
static Card make_card(SideKind first, Modes modes, const RegisterDigits *slots) {
    bool whole = true;
    for (int slot = SIDE_SLOTS; slot < 2 * SIDE_SLOTS; slot++)
        whole = whole && !slots[slot];
    Card card = {.sides = {make_side(first, whole, modes, slots)}, .count = 1};
    if (!whole)
        card.sides[card.count++] = make_side(first + 1, false, modes, slots + SIDE_SLOTS);
    return card;
}

Card card_of_program(const Program *program, Modes modes) {
    RegisterDigits slots[2 * SIDE_SLOTS] = {0};
    for (int i = 0; i < PROGRAM_STEPS; i++)
        slots[i / STEPS_IN_REGISTER] |= (uint64_t)program->codes[i + 1]
                                        << 8 * (i % STEPS_IN_REGISTER);
    return make_card(SIDE_LOW_STEPS, modes, slots);
}

Card card_of_data(const Data *data, Modes modes) {
    RegisterDigits slots[2 * SIDE_SLOTS] = {0};
    for (int n = 0; n < REGISTER_COUNT; n++) {
        int first_slot = register_is_secondary(n) ? SIDE_SLOTS : 0;
        slots[first_slot + slot_of_register(n)] = data->registers[n];
    }
    return make_card(SIDE_PRIMARY, modes, slots);
}

static uint64_t to_nibbles(uint64_t value) {
    uint64_t nibbles = 0;
    for (int shift = 0; value; shift += 4, value /= 10)
        nibbles |= value % 10 << shift;
    return nibbles;
}

/* A nibble above 9 counts as 9. */
static uint64_t from_nibbles(uint64_t nibbles, int count) {
    uint64_t value = 0;
    while (count--)
        value = 10 * value + at_most(nibbles >> 4 * count & 15, 9);
    return value;
}

/* The sign digit is 0 or 9, and a negative exponent e is held as 1000 + e. */
RegisterDigits register_digits(RegisterValue value) {
    return (value.negative ? 9ULL : 0) << REGISTER_SIGN_BIT |
           to_nibbles(value.mantissa) << REGISTER_MANTISSA_BIT |
           to_nibbles((uint64_t)(value.exponent + EXPONENT_MODULUS) % EXPONENT_MODULUS);
}

int register_exponent(RegisterDigits digits) {
    int exponent = (int)from_nibbles(digits, EXPONENT_DIGITS);
    return exponent > EXPONENT_MODULUS / 2 ? exponent - EXPONENT_MODULUS : exponent;
}

RegisterValue register_value(RegisterDigits digits) {
    uint64_t mantissa = from_nibbles(digits >> REGISTER_MANTISSA_BIT, NUMBER_DIGITS);
    int power = register_exponent(digits) - (NUMBER_DIGITS - 1);
    bool negative = digits >> REGISTER_SIGN_BIT != 0;
    return register_value_limited(register_value_scaled(mantissa, power, negative));
}

bool register_is_ordinary(RegisterDigits digits) {
    return register_digits(register_value(digits)) == digits;
}
