/* Text for tools that have no Unicode. */
#include "asm/base/lookalike.h"

#include "asm/base/ascii.h"
#include "asm/base/utf8.h"

#include <string.h>

enum { LAST_ASCII = 0x7F, LAST_LATIN1 = 0xFF, MICRO_SIGN = 0xB5, GREEK_MU = 0x3BC };
enum { FIRST_ACCENTED = 0xC0, LAST_ACCENTED = 0x17F, FIRST_ACCENT = 0x300, LAST_ACCENT = 0x36F };

/* The letters from FIRST_ACCENTED to LAST_ACCENTED, without their accents. */
static const char PLAIN_LETTERS[] =
    "AAAAAA?CEEEEIIIIDNOOOOOxOUUUUY?\?aaaaaa?ceeeeiiiidnooooo/ouuuuy?y"
    "AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIi?\?JjKkkLlLlLlL"
    "lLlNnNnNnnNnOoOoOo?\?RrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs";

/* What prose has beyond the symbols of steps (ascii.c), or means otherwise than they do. */
static const struct {
    const char *characters, *ascii;
} SPELLINGS[] = {
    {"Æ", "AE"},     {"æ", "ae"},     {"Œ", "OE"},     {"œ", "oe"},       {"Ĳ", "IJ"},
    {"ĳ", "ij"},     {"Þ", "Th"},     {"þ", "th"},     {"ß", "ss"},       {"α", "alpha"},
    {"β", "beta"},   {"γ", "gamma"},  {"Γ", "Gamma"},  {"δ", "delta"},    {"ε", "eps"},
    {"ζ", "zeta"},   {"η", "eta"},    {"θϑ", "theta"}, {"Θ", "Theta"},    {"κ", "kappa"},
    {"λ", "lambda"}, {"Λ", "Lambda"}, {"ν", "nu"},     {"ξ", "xi"},       {"ρ", "rho"},
    {"σ", "sigma"},  {"τ", "tau"},    {"φϕ", "phi"},   {"Φ", "Phi"},      {"χ", "chi"},
    {"ψ", "psi"},    {"Ψ", "Psi"},    {"ω", "omega"},  {"\u2126", "ohm"}, {"₀", "0"},
    {"₁", "1"},      {"₂", "2"},      {"₃", "3"},      {"₄", "4"},        {"₅", "5"},
    {"₆", "6"},      {"₇", "7"},      {"₈", "8"},      {"₉", "9"},        {"³", "^3"},
    {"⁴", "^4"},     {"ⁿ", "^n"},     {"¼", "1/4"},    {"½", "1/2"},      {"¾", "3/4"},
    {"°º", "deg"},   {"′‚´", "'"},    {"″„«»", "\""},  {"≥≧⩾", ">="},     {"≈", "~"},
    {"∞", "inf"},    {"∫", "int"},    {"∠", "<"},      {"…", "..."},      {"•", "*"},
    {"×", "x"},      {"¬", "-"},      {"€", "EUR"},    {"£", "GBP"},      {"¢", "c"},
    {"©", "(C)"},    {"®", "(R)"},    {"™", "TM"},
};

/* NULL if it has none. */
static const char *spelling_of(Word character) {
    char sought[sizeof "𝑥"] = "";
    memcpy(sought, character.text, (size_t)character.length);
    for (int i = 0; i < COUNT_OF(SPELLINGS); i++)
        if (strstr(SPELLINGS[i].characters, sought))
            return SPELLINGS[i].ascii;
    return symbol_in_ascii(character);
}

static void put_lookalike(Buffer *out, uint32_t point, Word character) {
    const char *spelling = point == UTF8_REPLACEMENT ? NULL : spelling_of(character);
    if (spelling)
        buffer_put(out, spelling);
    else if (point >= FIRST_ACCENTED && point <= LAST_ACCENTED)
        buffer_char(out, PLAIN_LETTERS[point - FIRST_ACCENTED]);
    else if (point < FIRST_ACCENT || point > LAST_ACCENT)
        buffer_char(out, '?');
}

static void put_up_to(Buffer *out, const char *text, uint32_t last) {
    while (*text) {
        const char *start = text;
        uint32_t point = utf8_next(&text);
        point = point == GREEK_MU ? MICRO_SIGN : point;
        if (point <= last)
            buffer_char(out, (char)point);
        else
            put_lookalike(out, point, word_between(start, text));
    }
}

void lookalike_put_ascii(Buffer *out, const char *text) {
    put_up_to(out, text, LAST_ASCII);
}

void lookalike_put_latin1(Buffer *out, const char *text) {
    put_up_to(out, text, LAST_LATIN1);
}
