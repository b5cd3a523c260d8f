/* A growing run of bytes. */
#include "asm/base/buffer.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Lengthens the buffer and gives the start of the new part. */
static char *extend(Buffer *buffer, size_t extra) {
    size_t start = buffer->length;
    buffer->length += extra;
    if (!buffer->data || buffer->length >= buffer->capacity) {
        buffer->capacity = 2 * buffer->length + 64;
        buffer->data = reallocate(buffer->data, buffer->capacity);
    }
    buffer->data[buffer->length] = '\0';
    return buffer->data + start;
}

void buffer_add(Buffer *buffer, const void *bytes, size_t length) {
    if (length)
        memcpy(extend(buffer, length), bytes, length);
}

void buffer_char(Buffer *buffer, char c) {
    *extend(buffer, 1) = c;
}

void buffer_put(Buffer *buffer, const char *text) {
    buffer_add(buffer, text, strlen(text));
}

void buffer_put_word(Buffer *buffer, Word word) {
    buffer_add(buffer, word.text, (size_t)word.length);
}

void buffer_repeat(Buffer *buffer, char c, int times) {
    if (times > 0)
        memset(extend(buffer, (size_t)times), c, (size_t)times);
}

void buffer_vprintf(Buffer *buffer, const char *format, va_list arguments) {
    char small[128];
    va_list again;
    va_copy(again, arguments);
    int length = vsnprintf(small, sizeof small, format, again);
    va_end(again);
    if (length >= (int)sizeof small)
        vsnprintf(extend(buffer, (size_t)length), (size_t)length + 1, format, arguments);
    else if (length > 0)
        buffer_add(buffer, small, (size_t)length);
}

void buffer_printf(Buffer *buffer, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(buffer, format, arguments);
    va_end(arguments);
}

void buffer_squeeze(Buffer *buffer, Word text) {
    for (text = word_trim(text); text.length;) {
        Word word = word_take(&text);
        buffer_put_word(buffer, word);
        if (text.length)
            buffer_char(buffer, ' ');
    }
}

void buffer_separate(Buffer *buffer, const char *separator) {
    if (buffer->length)
        buffer_put(buffer, separator);
}

void buffer_end_line(Buffer *buffer) {
    while (buffer->length && buffer->data[buffer->length - 1] == ' ')
        buffer->length--;
    buffer_char(buffer, '\n');
}

const char *buffer_text(const Buffer *buffer) {
    return buffer->data ? buffer->data : "";
}

bool buffer_equals(const Buffer *a, const Buffer *b) {
    return a->length == b->length && memcmp(buffer_text(a), buffer_text(b), a->length) == 0;
}

void buffer_truncate(Buffer *buffer, size_t length) {
    if (length < buffer->length) {
        buffer->length = length;
        buffer->data[length] = '\0';
    }
}

void buffer_free(Buffer *buffer) {
    free(buffer->data);
    *buffer = (Buffer){0};
}

char *buffer_move(Buffer *buffer, Arena *arena) {
    char *text = arena_slice(arena, buffer_text(buffer), buffer->length);
    buffer_free(buffer);
    return text;
}
