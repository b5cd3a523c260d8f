/* Words: slices of a line. */
#include "asm/base/word.h"

#include <assert.h>
#include <ctype.h>
#include <string.h>
#include <strings.h>

Word word_of(const char *text) {
    return (Word){text, (int)strlen(text)};
}

Word word_between(const char *start, const char *end) {
    return (Word){start, (int)(end - start)};
}

const char *word_end(Word word) {
    return word.text + word.length;
}

static bool is_space(char c) {
    return c == ' ' || c == '\t' || c == '\n' || c == '\r';
}

static const char *skip_spaces(Word word) {
    const char *start = word.text;
    while (start < word_end(word) && is_space(*start))
        start++;
    return start;
}

Word word_trim(Word word) {
    word = word_between(skip_spaces(word), word_end(word));
    while (word.length && is_space(word.text[word.length - 1]))
        word.length--;
    return word;
}

Word word_from(Word word, char first) {
    const char *start = memchr(word.text, first, (size_t)word.length);
    return word_between(start ? start : word_end(word), word_end(word));
}

char *word_copy(Arena *arena, Word word) {
    return arena_slice(arena, word.text, (size_t)word.length);
}

Word word_take(Word *rest) {
    const char *start = skip_spaces(*rest), *end = start;
    while (end < word_end(*rest) && !is_space(*end))
        end++;
    *rest = word_between(end, word_end(*rest));
    return word_between(start, end);
}

Words word_split(Arena *arena, Word text) {
    Words words = {0};
    for (Word rest = text; word_take(&rest).length;)
        words.count++;
    words.items = arena_allocate(arena, (size_t)words.count * sizeof(Word));
    for (int i = 0; i < words.count; i++)
        words.items[i] = word_take(&text);
    return words;
}

Word word_take_to_bar(Word *rest) {
    const char *bar = memchr(rest->text, '|', (size_t)rest->length), *end = word_end(*rest);
    Word part = word_between(rest->text, bar ? bar : end);
    *rest = word_between(bar ? bar + 1 : end, end);
    return part;
}

bool word_equals(Word a, Word b) {
    return a.length == b.length && memcmp(a.text, b.text, (size_t)a.length) == 0;
}

static bool equals_in_either_case(Word a, Word b) {
    return a.length == b.length && strncasecmp(a.text, b.text, (size_t)a.length) == 0;
}

bool word_is(Word word, const char *text) {
    return equals_in_either_case(word, word_of(text));
}

int word_choice(Word word, const char *choices) {
    Word rest = word_of(choices);
    for (int index = 0; rest.length; index++)
        if (equals_in_either_case(word_take_to_bar(&rest), word))
            return index;
    return -1;
}

bool word_has_only(Word word, const char *characters) {
    for (int i = 0; i < word.length; i++)
        if (!word.text[i] || !strchr(characters, word.text[i]))
            return false;
    return word.length > 0;
}

bool word_starts_keyword(Word word) {
    return word.length > 1 && word.text[0] == '.' && isalpha((unsigned char)word.text[1]);
}

bool word_to_number(Word word, int base, int64_t *value) {
    enum { MOST_DIGITS = 15 }; /* as many hex digits as always fit */
    assert(base == 10 || base == 16);
    if (word.length > MOST_DIGITS || !word_has_only(word, base == 16 ? HEX_DIGITS : DECIMAL_DIGITS))
        return false;
    *value = 0;
    for (int i = 0; i < word.length; i++) {
        char c = word.text[i];
        *value = *value * base + (c <= '9' ? c - '0' : tolower((unsigned char)c) - 'a' + 10);
    }
    return true;
}

int word_compare_starts(Word a, Word b) {
    return (a.text > b.text) - (a.text < b.text);
}
