/* The ASCII spelling of the symbols that people write in steps. */
#include "asm/base/ascii.h"

#include "asm/base/utf8.h"

#include <string.h>

/* ®, ¬ and « are the Symbol font's arrows, as they look when taken for Latin-1. */
static const struct {
    const char *symbols, *ascii;
} SYMBOLS[] = {
    {"−–—‐‑‒⁻", "-"},  {"×✕∗·⋅", "*"},  {"÷⁄∕", "/"},
    {"→®⇒➔⟶►▸", "->"}, {"←¬⇐", "<-"},   {"↔⇄⇆⇔⇌⇋«≷≶⟷", "<>"},
    {"↑⬆", "^"},       {"↓⬇", "v"},     {"≠", "!="},
    {"≤≦⩽", "<="},     {"√", "sqrt"},   {"Σ∑", "Sig"},
    {"πΠ", "pi"},      {"Δ∆", "Delta"}, {"²", "^2"},
    {"¹", "1"},        {"ˣ", "^x"},     {"\u0304\u0305", "bar"},
    {"Ω", "ohm"},      {"µμ", "u"},     {"‘’", "'"},
    {"“”", "\""},      {"±", "+-"},
};

const char *symbol_in_ascii(Word character) {
    char sought[8] = "";
    if (character.length < 2 || character.length >= (int)sizeof sought)
        return NULL;
    memcpy(sought, character.text, (size_t)character.length);
    for (int i = 0; i < COUNT_OF(SYMBOLS); i++)
        if (strstr(SYMBOLS[i].symbols, sought))
            return SYMBOLS[i].ascii;
    return NULL;
}

Ascii word_in_ascii(Word word) {
    Ascii ascii = {{0}};
    int length = 0;
    for (const char *next = word.text; next < word_end(word);) {
        if (!(*next & 0x80) && length + 1 < (int)sizeof ascii.text) { /* plain ASCII, for speed */
            ascii.text[length++] = *next++;
            continue;
        }
        const char *start = next;
        utf8_next(&next);
        const char *symbol = symbol_in_ascii(word_between(start, next));
        Word piece = symbol ? word_of(symbol) : word_between(start, next);
        if (length + piece.length >= (int)sizeof ascii.text)
            return (Ascii){{0}};
        memcpy(ascii.text + length, piece.text, (size_t)piece.length);
        length += piece.length;
    }
    return ascii;
}
