/* A revision as the bytes of a file, and as edits. */
#include "asm/shrink/revision.h"

#include "asm/base/integers.h"
#include "asm/base/utf8.h"

#include <string.h>

enum { BYTE_ORDER_MARK = 0xFEFF };

/* UTF-16 writes a code point from FIRST_PAIRED_POINT on as two surrogates, of ten bits each. */
enum {
    FIRST_PAIRED_POINT = 0x10000,
    HIGH_SURROGATE = 0xD800,
    LOW_SURROGATE = 0xDC00,
    SURROGATE_VALUES = 1 << 10
};

/* The bytes of a file, read a line at a time. */
typedef struct {
    Word rest;
    Encoding encoding;
    int unit_size;
} RawText;

static uint32_t peek_unit(const RawText *raw) {
    uint32_t unit = 0;
    for (int i = 0; i < raw->unit_size && raw->rest.length >= raw->unit_size; i++) {
        int byte = encoding_is_big_endian(raw->encoding) ? i : raw->unit_size - 1 - i;
        unit = unit << 8 | (uint8_t)raw->rest.text[byte];
    }
    return unit;
}

static void skip_bytes(RawText *raw, int count) {
    count = lesser_of(count, raw->rest.length);
    raw->rest = (Word){raw->rest.text + count, raw->rest.length - count};
}

static Word take_line(RawText *raw) {
    const char *start = raw->rest.text;
    while (raw->rest.length && peek_unit(raw) != '\r' && peek_unit(raw) != '\n')
        skip_bytes(raw, raw->unit_size);
    return word_between(start, raw->rest.text);
}

static Word take_line_end(RawText *raw) {
    const char *start = raw->rest.text;
    for (const char *end = "\r\n"; *end; end++)
        if (peek_unit(raw) == (uint32_t)*end)
            skip_bytes(raw, raw->unit_size);
    return word_between(start, raw->rest.text);
}

static Word take_mark(RawText *raw) {
    static const char UTF8_MARK[] = "\xEF\xBB\xBF";
    Word mark = {raw->rest.text, raw->unit_size == 1 ? (int)strlen(UTF8_MARK) : raw->unit_size};
    bool is_marked = raw->rest.length >= mark.length &&
                     (peek_unit(raw) == BYTE_ORDER_MARK || word_equals(mark, word_of(UTF8_MARK)));
    mark.length = is_marked ? mark.length : 0;
    skip_bytes(raw, mark.length);
    return mark;
}

static void put_unit(Buffer *out, const RawText *raw, uint32_t unit) {
    for (int i = 0; i < raw->unit_size; i++) {
        int byte = encoding_is_big_endian(raw->encoding) ? raw->unit_size - 1 - i : i;
        buffer_char(out, (char)(unit >> 8 * byte));
    }
}

static void put_wide(Buffer *out, const RawText *raw, const char *text) {
    while (*text) {
        uint32_t point = utf8_next(&text);
        if (raw->unit_size == 2 && point >= FIRST_PAIRED_POINT) {
            put_unit(out, raw, HIGH_SURROGATE + (point - FIRST_PAIRED_POINT) / SURROGATE_VALUES);
            put_unit(out, raw, LOW_SURROGATE + point % SURROGATE_VALUES);
        } else {
            put_unit(out, raw, point);
        }
    }
}

/* A line with a character that Windows-1252 lacks stays in UTF-8, for each is decoded alone. */
static void put_windows(Buffer *out, const char *text) {
    Buffer bytes = {0}, again = {0};
    encoding_to_windows(&bytes, text);
    encoding_decode(&again, buffer_text(&bytes), bytes.length, ENCODING_BYTES);
    buffer_put(out, strcmp(buffer_text(&again), text) == 0 ? buffer_text(&bytes) : text);
    buffer_free(&bytes);
    buffer_free(&again);
}

static void put_lines(Buffer *out, const RawText *raw, bool is_utf8, const char *lines, Word end) {
    Arena arena = {0};
    for (; lines && *lines; lines = strchr(lines, '\n') + 1) {
        const char *text = arena_slice(&arena, lines, strcspn(lines, "\n"));
        if (raw->encoding != ENCODING_BYTES)
            put_wide(out, raw, text);
        else if (is_utf8)
            buffer_put(out, text);
        else
            put_windows(out, text);
        buffer_put_word(out, end);
        if (!end.length)
            put_unit(out, raw, '\n');
    }
    arena_free(&arena);
}

void revision_write(Buffer *out, const Revision *revision) {
    Word all = revision->unit->raw;
    Encoding encoding = encoding_detect(all.text, (size_t)all.length);
    RawText raw = {all, encoding, encoding_unit_size(encoding)};
    bool is_utf8 = utf8_is_valid(all.text, (size_t)all.length);
    Word mark = take_mark(&raw);
    buffer_put_word(out, mark);
    RawText ahead = raw;
    take_line(&ahead);
    Word usual_end = take_line_end(&ahead);
    put_lines(out, &raw, is_utf8, revision->lines[0].after, usual_end);
    for (int n = 1; n <= revision->unit->text.lines.count; n++) {
        const LineChange *change = &revision->lines[n];
        Word line = take_line(&raw), end = take_line_end(&raw);
        usual_end = end.length ? end : usual_end;
        if (!change->instead)
            buffer_add(out, line.text, (size_t)line.length + (size_t)end.length);
        if (!change->instead && !end.length && change->after)
            put_lines(out, &raw, is_utf8, "\n", usual_end);
        put_lines(out, &raw, is_utf8, change->instead, usual_end);
        put_lines(out, &raw, is_utf8, change->after, usual_end);
    }
}

/* The last line may have no newline, so new lines go in ahead of the newline of line `n`. */
static Edit edit_of(const Revision *revision, int n, Arena *arena) {
    const Text *text = &revision->unit->text;
    const LineChange *change = &revision->lines[n];
    const char *after = change->after ? change->after : "";
    Edit edit = {text->path, {n ? n : 1, 0}, {n + 1, 0}, after};
    if (!n || (change->instead && !*change->instead))
        return edit;
    edit.to = (Position){n, text->lines.items[n - 1].length};
    edit.from = change->instead ? edit.from : edit.to;
    const char *lines =
        arena_printf(arena, "%s%s", change->instead ? change->instead : "\n", after);
    edit.text = arena_slice(arena, lines, strlen(lines) - 1);
    return edit;
}

void revision_offer(const Revision *revision, Report *report) {
    Arena arena = {0};
    for (int n = 0; n <= revision->unit->text.lines.count; n++)
        if (revision->lines[n].instead || revision->lines[n].after)
            report_offer_edit(report, edit_of(revision, n, &arena));
    arena_free(&arena);
}
