/* Number literals, and the steps that key them in. */
#include "asm/isa/literal.h"

#include "asm/base/ascii.h"

#include <string.h>

enum { MOST_DIGITS = 10, MOST_EXPONENT = 99 };

typedef struct {
    Word whole, fraction, exponent;
    bool negative, has_point, exponent_negative;
} Parts;

static bool take(const char **next, const char *any_of) {
    bool found = **next && strchr(any_of, **next);
    *next += found;
    return found;
}

static bool take_sign(const char **next) {
    bool negative = **next == '-';
    take(next, "+-");
    return negative;
}

static Word take_digits(const char **next) {
    Word digits = {*next, (int)strspn(*next, DECIMAL_DIGITS)};
    *next += digits.length;
    return digits;
}

static bool split(const char *next, Parts *parts) {
    parts->negative = take_sign(&next);
    parts->whole = take_digits(&next);
    parts->has_point = take(&next, ".,");
    parts->fraction = take_digits(&next);
    bool has_exponent = take(&next, "eE");
    parts->exponent_negative = has_exponent && take_sign(&next);
    parts->exponent = take_digits(&next);
    return !*next && parts->whole.length + parts->fraction.length > 0 &&
           has_exponent == (parts->exponent.length > 0);
}

static void add_key(Literal *literal, Op op, int operand) {
    literal->codes[literal->count++] = (uint8_t)step_code(op, operand);
}

static uint64_t add_digits(Literal *literal, Word digits, uint64_t value) {
    for (int i = 0; i < digits.length; i++) {
        add_key(literal, OP_DIGIT, digits.text[i] - '0');
        value = 10 * value + (uint64_t)(digits.text[i] - '0');
    }
    return value;
}

static void key_in(Literal *literal, const Parts *parts) {
    uint64_t mantissa = add_digits(literal, parts->whole, 0);
    if (parts->has_point)
        add_key(literal, OP_POINT, 0);
    mantissa = add_digits(literal, parts->fraction, mantissa);
    if (parts->negative)
        add_key(literal, OP_CHS, 0);
    if (parts->exponent.length)
        add_key(literal, OP_EEX, 0);
    int exponent = (int)add_digits(literal, parts->exponent, 0);
    if (parts->exponent_negative)
        add_key(literal, OP_CHS, 0);
    if (!mantissa)
        return;
    exponent = (parts->exponent_negative ? -exponent : exponent) + 9 - parts->fraction.length;
    for (; mantissa < 1000000000; mantissa *= 10)
        exponent--;
    literal->value = (RegisterValue){mantissa, exponent, parts->negative};
}

static bool could_part_thousands(const Parts *parts) {
    return *word_end(parts->whole) == ',' && parts->fraction.length == 3 &&
           parts->whole.length >= 1 && parts->whole.length <= 3 && parts->whole.text[0] != '0' &&
           !parts->exponent.length;
}

bool literal_comma_is_ambiguous(Word word) {
    Ascii ascii = word_in_ascii(word);
    Parts parts;
    return split(ascii.text, &parts) && could_part_thousands(&parts);
}

bool literal_read(Word word, Literal *literal) {
    Ascii ascii = word_in_ascii(word);
    Parts parts;
    *literal = (Literal){0};
    if (!split(ascii.text, &parts))
        return false;
    if (could_part_thousands(&parts))
        literal->problem =
            "its comma could be a point or part thousands; write a point, or no comma";
    else if (parts.whole.length + parts.fraction.length > MOST_DIGITS)
        literal->problem = "the calculator takes ten digits, counting leading zeros";
    else if (parts.exponent.length > 2)
        literal->problem = "an exponent has at most two digits";
    else
        key_in(literal, &parts);
    if (literal->count && !literal->value.mantissa && parts.exponent.length)
        literal->problem = "EEX after a zero starts a new number; write 0";
    if (literal->value.exponent > MOST_EXPONENT || literal->value.exponent < -MOST_EXPONENT)
        literal->problem = "it is outside the range 1e-99 to 9.999999999e99";
    return true;
}
