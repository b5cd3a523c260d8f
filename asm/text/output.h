/* Writing files so that nothing is lost: all of them or none, and never over an input. */
#ifndef K67_OUTPUT_H
#define K67_OUTPUT_H

#include "asm/text/report.h"

enum { MOST_OUTPUTS = 2 }; /* the two sides of a card */

typedef struct {
    const char *path; /* "-" is standard output */
    Buffer bytes;
} Output;

/* False after reporting that `path` is an input. */
bool output_is_allowed(const char *path, Report *report);

/* Writes each to a temporary file, then renames them all. Frees their bytes. */
bool output_write(Output *outputs, int count, Report *report);

/* Writes `text` to standard output and empties it. Ends the process if that fails. */
void output_print(Buffer *text);

/* Flushes standard output. Ends the process if that fails. */
void output_finish(void);

#endif
