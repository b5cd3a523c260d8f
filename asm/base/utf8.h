/* UTF-8: code points, widths on a terminal, and text that is safe to print. */
#ifndef K67_UTF8_H
#define K67_UTF8_H

#include "asm/base/buffer.h"

#include <stdbool.h>
#include <stdint.h>

enum { UTF8_REPLACEMENT = 0xFFFD };

/* The code point at `*text`, which moves past it. A malformed byte gives UTF8_REPLACEMENT. */
uint32_t utf8_next(const char **text);
void utf8_put(Buffer *out, uint32_t point);

/* Whether `byte` is part of a character, but not its first byte. */
static inline bool utf8_is_continuation(char byte) {
    return (byte & 0xC0) == 0x80;
}

/* A NUL must follow the `length` bytes. */
bool utf8_is_valid(const char *text, size_t length);

/* The columns that it takes on a terminal. */
int utf8_point_width(uint32_t point);
int utf8_width(const char *text);

/* A terminal's column, from 0: after `point`, and at `at` in a line. Tabs go to their stops. */
int utf8_column_after(int column, uint32_t point);
int utf8_column_of(const char *line, const char *at);

/* Adds `text`, then spaces until it has taken `width` columns of a terminal. */
void utf8_put_padded(Buffer *buffer, const char *text, int width);

/* As much of `text` as fits in `width` columns. */
Word utf8_prefix(const char *text, int width);

/* Whether a terminal could take `point` as a command, or XML could not hold it. */
bool utf8_is_control(uint32_t point);

/* Copies `text` with every control character replaced, and tabs as spaces. */
void utf8_put_printable(Buffer *out, const char *text);

#endif
