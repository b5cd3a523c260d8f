/* Lines of clean UTF-8 from a stream or from memory. */
#include "asm/base/lines.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { CHUNK_SIZE = 16384 };

/* Standard output is flushed first, so that a program can hold a dialogue with us over pipes. */
static bool refill(LineReader *reader) {
    if (reader->descriptor < 0)
        return false;
    fflush(stdout);
    ssize_t length = read(reader->descriptor, reader->chunk, CHUNK_SIZE);
    reader->failed = length < 0;
    reader->next = reader->chunk;
    reader->end = reader->chunk + (length > 0 ? length : 0);
    if (length <= 0)
        reader->descriptor = -1;
    return length > 0;
}

LineReader lines_from_stream(int descriptor, size_t limit) {
    LineReader reader = {.descriptor = descriptor, .chunk = allocate(CHUNK_SIZE), .limit = limit};
    if (refill(&reader))
        reader.encoding = encoding_detect(reader.next, (size_t)(reader.end - reader.next));
    return reader;
}

LineReader lines_from_memory(const char *bytes, size_t length) {
    return (LineReader){.descriptor = -1,
                        .next = bytes,
                        .end = bytes + length,
                        .limit = length,
                        .encoding = encoding_detect(bytes, length)};
}

/* Adds one code unit to the raw line and gives its value, or -1 at the end. */
static int64_t read_unit(LineReader *reader, int size) {
    int64_t value = 0;
    for (int i = 0; i < size; i++) {
        if (reader->next == reader->end && !refill(reader))
            return -1;
        int64_t byte = (unsigned char)*reader->next;
        buffer_char(&reader->raw, *reader->next++);
        value =
            encoding_is_big_endian(reader->encoding) ? value << 8 | byte : value | byte << 8 * i;
    }
    return value;
}

/* For speed, copies at once a run of bytes that holds no line end or NUL, up to the limit. */
static void read_plain_run(LineReader *reader) {
    size_t room = reader->limit - reader->raw.length, left = (size_t)(reader->end - reader->next);
    const char *start = reader->next, *end = start + (left < room ? left : room), *next = start;
    while (next < end && (unsigned char)*next > '\r')
        next++;
    buffer_add(&reader->raw, start, (size_t)(next - start));
    reader->next = next;
}

static LineStatus read_raw_line(LineReader *reader) {
    int size = encoding_unit_size(reader->encoding);
    buffer_truncate(&reader->raw, 0);
    for (int64_t unit = read_unit(reader, size); unit >= 0; unit = read_unit(reader, size)) {
        bool ends_pair = unit == '\n' && reader->after_return;
        reader->after_return = unit == '\r';
        if (unit == 0)
            return LINE_NOT_TEXT;
        if (unit == '\n' || unit == '\r') {
            buffer_truncate(&reader->raw, reader->raw.length - (size_t)size);
            if (!ends_pair)
                return LINE_READ;
        }
        if (reader->raw.length > reader->limit * (size_t)size)
            return LINE_TOO_LONG;
        if (size == 1 && !reader->after_return)
            read_plain_run(reader);
    }
    if (reader->failed)
        return LINE_FAILED;
    return reader->raw.length ? LINE_READ : LINE_END;
}

LineStatus lines_read(LineReader *reader) {
    LineStatus status = read_raw_line(reader);
    reader->number++;
    buffer_truncate(&reader->line, 0);
    if (status == LINE_READ)
        encoding_decode(&reader->line, buffer_text(&reader->raw), reader->raw.length,
                        reader->encoding);
    return status;
}

void lines_close(LineReader *reader) {
    free(reader->chunk);
    buffer_free(&reader->line);
    buffer_free(&reader->raw);
}

static Words index_lines(Arena *arena, Word all, int count) {
    Words lines = {arena_allocate(arena, (size_t)count * sizeof(Word)), count};
    const char *start = all.text;
    for (int i = 0; i < count; i++) {
        lines.items[i] = word_between(start, strchr(start, '\n'));
        start = word_end(lines.items[i]) + 1;
    }
    return lines;
}

bool text_decode(Text *text, Arena *arena, const char *path, const Buffer *bytes) {
    LineReader reader = lines_from_memory(buffer_text(bytes), bytes->length);
    Buffer all = {0};
    LineStatus status = lines_read(&reader);
    for (; status == LINE_READ; status = lines_read(&reader)) {
        buffer_put(&all, buffer_text(&reader.line));
        buffer_char(&all, '\n');
    }
    text->path = path;
    text->all = word_of(buffer_move(&all, arena));
    text->lines = index_lines(arena, text->all, reader.number - 1);
    lines_close(&reader);
    return status == LINE_END;
}
