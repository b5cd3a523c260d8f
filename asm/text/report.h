/* Diagnostics: gathered, put in line order, and printed with the line and a caret. */
#ifndef K67_REPORT_H
#define K67_REPORT_H

#include "asm/text/lines.h"

typedef enum { SEVERITY_HINT, SEVERITY_WARNING, SEVERITY_ERROR } Severity;

/* Where a message points. Each field may be empty if those after it are. */
typedef struct {
    const char *path;
    int line;
    Word text; /* the whole line */
    Word mark; /* the part of it to underline */
} Place;

Place place_of_file(const char *path);

/* `mark` is a slice of `text->all`. */
Place place_in_text(const Text *text, Word mark);

typedef struct {
    Severity severity;
    const char *headline; /* "file:line:column: error: cause" */
    const char *excerpt;  /* the line and its caret, or "" */
    int line, batch;
} Message;

/* A zeroed Report is empty. */
typedef struct {
    int errors, warnings; /* ever reported, whether printed yet or not */
    int unshown;          /* messages beyond the most that are kept */
    ARRAY(Message) messages;
    Arena arena;
    const char *last_path;
    int batch;
} Report;

__attribute__((format(printf, 4, 5))) void report_add(Report *report, Severity severity,
                                                      Place place, const char *format, ...);

/* Always false, so that a failing function can return it. */
__attribute__((format(printf, 3, 4))) bool report_error(Report *report, Place place,
                                                        const char *format, ...);
#define report_warning(report, ...) report_add(report, SEVERITY_WARNING, __VA_ARGS__)

/* Whether further messages will only be counted. */
bool report_is_full(const Report *report);

/* Prints the messages to standard error and forgets them. */
void report_flush(Report *report);

/* Forgets the messages but keeps the counts. */
void report_clear(Report *report);

/* The ending that `count` gives a noun: "" or "s". */
const char *plural(int64_t count);

#endif
