/* Words: slices of a text, which they do not own. */
#ifndef K67_WORD_H
#define K67_WORD_H

#include "asm/base/memory.h"

#include <stdbool.h>
#include <stdint.h>

#define SMALL_LETTERS "abcdefghijklmnopqrstuvwxyz"
#define ASCII_LETTERS "ABCDEFGHIJKLMNOPQRSTUVWXYZ" SMALL_LETTERS
#define DECIMAL_DIGITS "0123456789"
#define HEX_DIGITS "0123456789ABCDEFabcdef"
#define BLANKS " \t"

typedef struct {
    const char *text; /* not ended by a NUL */
    int length;
} Word;

typedef ARRAY(Word) Words;

/* For printf's "%.*s". Shows only the start of a huge word. */
#define WORD_ARG(word) ((word).length < 80 ? (word).length : 80), (word).text

Word word_of(const char *text);
Word word_between(const char *start, const char *end);
const char *word_end(Word word);
Word word_trim(Word word);
Word word_from(Word word, char first); /* empty, and at its end, if it has no such character */
char *word_copy(Arena *arena, Word word);

/* For sorting words of one text: negative if `a` starts first, 0 if both start together. */
int word_compare_starts(Word a, Word b);

/* Removes the first word from `*rest` and gives it. White space separates words. The length is 0
   when none is left. */
Word word_take(Word *rest);
Words word_split(Arena *arena, Word text);

/* Gives what stands before the first '|' in `*rest`, or all of it, and removes that and the bar. */
Word word_take_to_bar(Word *rest);

/* Where `word`, in either letter case, stands among `choices` such as "prgm|run"; or -1. */
int word_choice(Word word, const char *choices);

bool word_equals(Word a, Word b);
bool word_is(Word word, const char *text);             /* in either letter case */
bool word_has_only(Word word, const char *characters); /* false for an empty word */

/* Whether it starts as a directive does, with a point and a letter. */
bool word_starts_keyword(Word word);

/* Reads a word of up to 15 digits in base 10 or 16. False if it is anything else. */
bool word_to_number(Word word, int base, int64_t *value);

#endif
