/* Diagnostics: gathered, put in line order, and printed with the line and a caret. */
#include "asm/text/report.h"

#include "asm/text/utf8.h"

#include <stdio.h>
#include <string.h>

enum {
    MOST_MESSAGES = 300, /* more than a program has steps */
    CONTEXT_BYTES = 100, /* of a long line, on each side of the mark's start */
    TAB_WIDTH = 8,
};

Place place_of_file(const char *path) {
    return (Place){.path = path};
}

Place place_in_text(const Text *text, Word mark) {
    int low = 0, high = text->lines.count - 1;
    if (high < 0)
        return place_of_file(text->path);
    while (low < high) {
        int middle = (low + high + 1) / 2;
        if (text->lines.items[middle].text <= mark.text)
            low = middle;
        else
            high = middle - 1;
    }
    return (Place){text->path, low + 1, text->lines.items[low], mark};
}

static int next_column(int column, uint32_t point) {
    return column + (point == '\t' ? TAB_WIDTH - column % TAB_WIDTH : utf8_point_width(point));
}

static int column_of(const char *start, const char *at) {
    int column = 0;
    while (start < at)
        column = next_column(column, utf8_next(&start));
    return column;
}

/* The part of a long line that lies around its mark. */
static Word visible_part(Place place) {
    const char *start = place.text.text, *end = word_end(place.text);
    if (place.mark.text - start > CONTEXT_BYTES)
        start = place.mark.text - CONTEXT_BYTES;
    while ((*start & 0xC0) == 0x80)
        start++;
    if (end - place.mark.text > CONTEXT_BYTES)
        end = place.mark.text + CONTEXT_BYTES;
    return word_between(start, end);
}

static void put_excerpt(Buffer *out, Place place) {
    Word part = visible_part(place);
    buffer_printf(out, "%5d | ", place.line);
    int column = 0;
    for (const char *next = part.text; next < word_end(part);) {
        uint32_t point = utf8_next(&next);
        int after = next_column(column, point);
        if (point == '\t')
            buffer_repeat(out, ' ', after - column);
        else
            utf8_put(out, point);
        column = after;
    }
    int first = column_of(part.text, place.mark.text);
    bool runs_over = word_end(place.mark) > word_end(part);
    int last = runs_over ? column : column_of(part.text, word_end(place.mark));
    buffer_printf(out, "\n%*s | %*s^", place.line > 99999 ? 5 + 1 + (place.line > 999999) : 5, "",
                  first, "");
    buffer_repeat(out, '~', last - first - 1);
    buffer_char(out, '\n');
}

static void put_place(Buffer *out, Place place) {
    if (!place.path)
        return;
    buffer_put(out, place.path);
    if (place.line)
        buffer_printf(out, ":%d", place.line);
    if (place.mark.text)
        buffer_printf(out, ":%d", column_of(place.text.text, place.mark.text) + 1);
    buffer_put(out, ": ");
}

/* Successive messages about one file are a batch, which is kept in line order. */
static void insert(Report *report, Message message, const char *path) {
    if (!report->last_path || strcmp(path, report->last_path) != 0) {
        report->last_path = arena_copy(&report->arena, path);
        report->batch++;
    }
    message.batch = report->batch;
    Message *slot = ARRAY_ADD(&report->arena, report->messages);
    for (; slot > report->messages.items; slot--) {
        if (slot[-1].batch != message.batch || !message.line || slot[-1].line <= message.line)
            break;
        *slot = slot[-1];
    }
    *slot = message;
}

__attribute__((format(printf, 4, 0))) static void
add_message(Report *report, Severity severity, Place place, const char *format, va_list arguments) {
    static const char *const LABELS[] = {"hint", "warning", "error"};
    report->errors += severity == SEVERITY_ERROR;
    report->warnings += severity == SEVERITY_WARNING;
    if (report_is_full(report)) {
        report->unshown++;
        return;
    }
    Buffer raw = {0}, headline = {0}, excerpt = {0};
    put_place(&raw, place);
    buffer_printf(&raw, "%s: ", LABELS[severity]);
    buffer_vprintf(&raw, format, arguments);
    utf8_put_printable(&headline, buffer_text(&raw));
    buffer_free(&raw);
    if (place.mark.text)
        put_excerpt(&excerpt, place);
    Message message = {.severity = severity,
                       .headline = buffer_move(&headline, &report->arena),
                       .excerpt = buffer_move(&excerpt, &report->arena),
                       .line = place.line};
    insert(report, message, place.path ? place.path : "");
}

void report_add(Report *report, Severity severity, Place place, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    add_message(report, severity, place, format, arguments);
    va_end(arguments);
}

bool report_error(Report *report, Place place, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    add_message(report, SEVERITY_ERROR, place, format, arguments);
    va_end(arguments);
    return false;
}

bool report_is_full(const Report *report) {
    return report->messages.count >= MOST_MESSAGES;
}

void report_flush(Report *report) {
    if (report->messages.count)
        fflush(stdout);
    for (int i = 0; i < report->messages.count; i++) {
        const Message *message = &report->messages.items[i];
        fprintf(stderr, "%s\n%s", message->headline, message->excerpt);
    }
    if (report->unshown)
        fprintf(stderr, "... and %d more\n", report->unshown);
    report_clear(report);
}

void report_clear(Report *report) {
    arena_free(&report->arena);
    *report = (Report){.errors = report->errors, .warnings = report->warnings};
}

const char *plural(int64_t count) {
    return count == 1 ? "" : "s";
}
