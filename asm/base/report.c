/* Gathering diagnostics in line order. */
#include "asm/base/report.h"

#include "asm/base/utf8.h"

#include <string.h>

enum { MOST_DIAGNOSTICS = 300 }; /* more than a card has steps */

/* A line can be huge, so the diagnostics about it share one copy. */
static Word copy_line(Report *report, Word line) {
    for (int i = 0; i < report->diagnostics.count; i++) {
        Word kept = report->diagnostics.items[i].place.text;
        if (kept.text && word_equals(kept, line))
            return kept;
    }
    return (Word){word_copy(&report->arena, line), line.length};
}

static Place copy_place(Report *report, Place place) {
    Place copy = {.line = place.line};
    if (place.path)
        copy.path = arena_copy(&report->arena, place.path);
    if (place.text.text)
        copy.text = copy_line(report, place.text);
    if (place.mark.text)
        copy.mark = (Word){copy.text.text + place_start(place).offset, place.mark.length};
    return copy;
}

static bool stands_after(Place a, Place b) {
    return a.path && b.path && b.line && a.line > b.line && strcmp(a.path, b.path) == 0;
}

/* Successive diagnostics about one file are kept in line order. */
static void insert(Report *report, Diagnostic diagnostic) {
    Diagnostic *slot = ARRAY_ADD(&report->arena, report->diagnostics);
    for (; slot > report->diagnostics.items && stands_after(slot[-1].place, diagnostic.place);
         slot--)
        *slot = slot[-1];
    *slot = diagnostic;
    report->newest = (int)(slot - report->diagnostics.items);
}

void report_add_named(Report *report, Severity severity, const char *name, Place place,
                      const char *format, va_list arguments) {
    report->errors += severity == SEVERITY_ERROR;
    report->warnings += severity == SEVERITY_WARNING;
    if (report_is_full(report)) {
        report->unshown++;
        return;
    }
    Buffer message = {0};
    utf8_put_printable(&message, arena_vprintf(&report->arena, format, arguments));
    insert(report, (Diagnostic){.severity = severity,
                                .name = name,
                                .place = copy_place(report, place),
                                .message = buffer_move(&message, &report->arena)});
}

void report_add(Report *report, Severity severity, Place place, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    report_add_named(report, severity, NULL, place, format, arguments);
    va_end(arguments);
}

bool report_error(Report *report, Place place, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    report_add_named(report, SEVERITY_ERROR, NULL, place, format, arguments);
    va_end(arguments);
    return false;
}

void report_offer_edit(Report *report, Edit edit) {
    if (report->unshown || !report->diagnostics.count)
        return;
    edit.path = arena_copy(&report->arena, edit.path);
    edit.text = arena_copy(&report->arena, edit.text);
    *ARRAY_ADD(&report->arena, report->diagnostics.items[report->newest].edits) = edit;
}

bool report_is_full(const Report *report) {
    return report->diagnostics.count >= MOST_DIAGNOSTICS;
}

void report_flush(Report *report) {
    if (!report->deliver || !report->diagnostics.count)
        return;
    report->deliver(report);
    report_clear(report);
}

void report_clear(Report *report) {
    arena_free(&report->arena);
    *report = (Report){
        .errors = report->errors, .warnings = report->warnings, .deliver = report->deliver};
}

const char *plural(int64_t count) {
    return count == 1 ? "" : "s";
}
