/* The ASCII spelling of the symbols that people write in steps. */
#ifndef K67_ASCII_H
#define K67_ASCII_H

#include "asm/base/word.h"

/* A word with each symbol spelled in ASCII ("x↔y" is "x<>y"); empty if too long for a name. */
typedef struct {
    char text[48];
} Ascii;

Ascii word_in_ascii(Word word);

/* Like tolower(), but the same in every locale. */
static inline char ascii_lower(char c) {
    return c >= 'A' && c <= 'Z' ? (char)(c - 'A' + 'a') : c;
}

/* NULL if `character` is no symbol that listings use. */
const char *symbol_in_ascii(Word character);

#endif
