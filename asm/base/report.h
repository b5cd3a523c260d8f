/* Gathering diagnostics in line order. What becomes of them is the caller's business. */
#ifndef K67_REPORT_H
#define K67_REPORT_H

#include "asm/base/diagnostic.h"

/* A zeroed Report is empty. It keeps its own copy of each diagnostic's text. */
typedef struct Report {
    int errors, warnings; /* ever reported, whether delivered yet or not */
    int unshown;          /* diagnostics that were only counted, because the report was full */
    ARRAY(Diagnostic) diagnostics;
    void (*deliver)(const struct Report *report); /* may be NULL */
    Arena arena;
    int newest; /* the index of the one last added */
} Report;

__attribute__((format(printf, 4, 5))) void report_add(Report *report, Severity severity,
                                                      Place place, const char *format, ...);

/* `name`, which may be NULL, must outlive the report. */
__attribute__((format(printf, 5, 0))) void report_add_named(Report *report, Severity severity,
                                                            const char *name, Place place,
                                                            const char *format, va_list arguments);

/* Always false, so that a failing function can return it. */
__attribute__((format(printf, 3, 4))) bool report_error(Report *report, Place place,
                                                        const char *format, ...);
#define report_warning(report, ...) report_add(report, SEVERITY_WARNING, __VA_ARGS__)
#define report_note(report, ...) report_add(report, SEVERITY_NOTE, __VA_ARGS__)

/* Adds an edit to the diagnostic that was last added. */
void report_offer_edit(Report *report, Edit edit);

/* Whether further diagnostics will only be counted. */
bool report_is_full(const Report *report);

/* Delivers the diagnostics so far and forgets them. With no `deliver`, they stay. */
void report_flush(Report *report);

/* Forgets the diagnostics but keeps the counts. */
void report_clear(Report *report);

/* The ending that `count` gives a noun: "" or "s". */
const char *plural(int64_t count);

#endif
