/* Number literals, and the steps that key them in. */
#include "asm/isa/literal.h"

#include "asm/base/ascii.h"
#include "asm/base/integers.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

typedef struct {
    Word whole, fraction, exponent;
    bool negative, has_point, exponent_negative;
} LiteralParts;

/* Moves past the next character if it is one of `any_of`. */
static bool take(const char **next, const char *any_of) {
    bool found = **next && strchr(any_of, **next);
    *next += found;
    return found;
}

/* Gives whether there was a minus. */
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

/* literal = [SIGN] [DIGITS] [("." | ",") [DIGITS]] [("e" | "E") [SIGN] DIGITS]
   There must be a digit before the exponent. */
static bool split(const char *next, LiteralParts *parts) {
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

static void add_digits(Literal *literal, Word digits) {
    for (int i = 0; i < digits.length; i++)
        add_key(literal, OP_DIGIT, digits.text[i] - '0');
}

bool literal_goes_on(const Literal *literal, NumberEntry *entry) {
    for (int i = 0; i < literal->count; i++) {
        entry_take(entry, &STEPS[literal->codes[i]]);
        if (!entry->active)
            return false;
    }
    return true;
}

bool literal_sign_first(Literal *literal) {
    int sign = literal->count - 1, first = sign;
    if (sign < 0 || STEPS[literal->codes[sign]].op != OP_CHS)
        return false;
    while (first && STEPS[literal->codes[first - 1]].op == OP_DIGIT)
        first--;
    uint8_t code = literal->codes[sign];
    memmove(literal->codes + first + 1, literal->codes + first, (size_t)(sign - first));
    literal->codes[first] = code;
    return true;
}

/* Sets the value from the keys so far. False if they leave the range. */
static bool find_value(Literal *literal) {
    NumberEntry entry = {0};
    bool is_in_range = literal_goes_on(literal, &entry);
    literal->value = entry_value(&entry);
    return is_in_range;
}

/* The keys come in the order that a person would press them, unless that overflows on the way, as
   15e-99 would at 15e99. */
static void key_in(Literal *literal, const LiteralParts *parts) {
    add_digits(literal, parts->whole);
    if (parts->has_point)
        add_key(literal, OP_POINT, 0);
    add_digits(literal, parts->fraction);
    if (parts->negative)
        add_key(literal, OP_CHS, 0);
    find_value(literal);
    if (!parts->exponent.length)
        return;
    if (!literal->value.mantissa) {
        literal->problem = "EEX after a zero starts a new number; write 0";
        return;
    }
    add_key(literal, OP_EEX, 0);
    add_digits(literal, parts->exponent);
    if (parts->exponent_negative)
        add_key(literal, OP_CHS, 0);
    if (!find_value(literal) && !(literal_sign_first(literal) && find_value(literal)))
        literal->problem = "it is outside the range 1e-99 to 9.999999999e99";
}

static bool comma_could_separate_thousands(const LiteralParts *parts) {
    return *word_end(parts->whole) == ',' && parts->fraction.length == 3 &&
           parts->whole.length >= 1 && parts->whole.length <= 3 && parts->whole.text[0] != '0' &&
           !parts->exponent.length;
}

/* The digits from the first that is not a zero to the last. */
static int significant_digits(const LiteralParts *parts) {
    int count = 0, seen = 0;
    for (const char *c = parts->whole.text; c < word_end(parts->fraction); c++) {
        bool is_nonzero = *c >= '1' && *c <= '9';
        if (is_nonzero || (*c == '0' && seen))
            seen++;
        if (is_nonzero)
            count = seen;
    }
    return count;
}

static const char *why_too_long(const LiteralParts *parts) {
    if (significant_digits(parts) > NUMBER_DIGITS)
        return "the calculator takes ten digits";
    return "the calculator takes ten digits, counting zeros; write it with fewer zeros, in the "
           "form .25 or 2.5e-11";
}

bool literal_comma_is_ambiguous(Word word) {
    Ascii ascii = word_in_ascii(word);
    LiteralParts parts;
    return split(ascii.text, &parts) && comma_could_separate_thousands(&parts);
}

bool literal_read(Word word, Literal *literal) {
    Ascii ascii = word_in_ascii(word);
    LiteralParts parts;
    *literal = (Literal){0};
    if (!split(ascii.text, &parts))
        return false;
    if (comma_could_separate_thousands(&parts))
        literal->problem =
            "its comma could be a point or a thousands separator; write a point, or no comma";
    else if (parts.whole.length + parts.fraction.length > NUMBER_DIGITS)
        literal->problem = why_too_long(&parts);
    else if (parts.exponent.length > 2)
        literal->problem = "an exponent has at most two digits";
    else
        key_in(literal, &parts);
    return true;
}

bool literal_has(const Literal *literal, Op op) {
    for (int i = 0; i < literal->count; i++)
        if (STEPS[literal->codes[i]].op == op)
            return true;
    return false;
}

bool literal_can_be_exponent(const Literal *literal) {
    return !literal_has(literal, OP_POINT) && !literal_has(literal, OP_EEX) &&
           literal->count - literal_has(literal, OP_CHS) <= 2;
}

/* The significant digits with `whole` of them before the point, padded with zeros if need be. */
static Literal with_point_at(RegisterValue value, int whole) {
    static const char ZEROS[] = "0000000000";
    char digits[24], text[64];
    int count = snprintf(digits, sizeof digits, "%" PRIu64, value.mantissa);
    while (digits[count - 1] == '0')
        count--;
    int kept = whole < 0 ? 0 : lesser_of(whole, count); /* digits before the point */
    int zeros_before_point = whole > count ? whole - count : 0;
    int zeros_after_point = whole < 0 ? -whole : 0;
    int exponent = value.exponent + 1 - whole;
    int end = snprintf(text, sizeof text, "%s%.*s%.*s%s%.*s%.*s", value.negative ? "-" : "", kept,
                       digits, zeros_before_point, ZEROS, kept < count ? "." : "",
                       zeros_after_point, ZEROS, count - kept, digits + kept);
    if (exponent)
        snprintf(text + end, sizeof text - (size_t)end, "e%d", exponent);
    Literal literal;
    literal_read(word_of(text), &literal);
    if (!literal.problem && strncmp(text, "1e", 2) == 0) { /* EEX supplies the 1 */
        literal.count--;
        memmove(literal.codes, literal.codes + 1, (size_t)literal.count);
    }
    return literal;
}

/* Of equally short ways, one with no exponent is preferred, and then one with one whole digit. */
Literal literal_shortest(RegisterValue value) {
    if (!value.mantissa)
        return (Literal){.count = 1, .codes = {(uint8_t)step_code(OP_DIGIT, 0)}};
    Literal best = with_point_at(value, 1);
    for (int whole = 1 - NUMBER_DIGITS; whole <= NUMBER_DIGITS; whole++) {
        Literal other = with_point_at(value, whole);
        bool is_plain = whole == value.exponent + 1;
        if (!other.problem && other.count < best.count + is_plain)
            best = other;
    }
    return best;
}
