/* A growing run of bytes, always followed by a NUL. A zeroed Buffer is empty. */
#ifndef K67_BUFFER_H
#define K67_BUFFER_H

#include "asm/base/word.h"

#include <stdarg.h>

typedef struct {
    char *data;
    size_t length, capacity;
} Buffer;

void buffer_add(Buffer *buffer, const void *bytes, size_t length);
void buffer_char(Buffer *buffer, char c);
void buffer_put(Buffer *buffer, const char *text);
void buffer_put_word(Buffer *buffer, Word word);
void buffer_repeat(Buffer *buffer, char c, int times); /* nothing if `times` is negative */
__attribute__((format(printf, 2, 3))) void buffer_printf(Buffer *buffer, const char *format, ...);
__attribute__((format(printf, 2, 0))) void buffer_vprintf(Buffer *buffer, const char *format,
                                                          va_list arguments);

/* Adds the words of `text` with one space between each two. */
void buffer_squeeze(Buffer *buffer, Word text);

/* Adds `separator` unless the buffer is empty. */
void buffer_separate(Buffer *buffer, const char *separator);

/* Drops trailing spaces and adds a newline. */
void buffer_end_line(Buffer *buffer);

/* Never NULL, even for an empty buffer. */
const char *buffer_text(const Buffer *buffer);

bool buffer_equals(const Buffer *a, const Buffer *b);

/* Does nothing if the buffer is no longer than that. */
void buffer_truncate(Buffer *buffer, size_t length);

void buffer_free(Buffer *buffer);

/* Frees the buffer and gives its bytes as a string that the arena owns. */
char *buffer_move(Buffer *buffer, Arena *arena);

#endif
