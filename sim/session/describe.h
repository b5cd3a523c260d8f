/* The machine's steps, cells and times in words. `source` may be NULL. */
#ifndef K67_DESCRIBE_H
#define K67_DESCRIBE_H

#include "asm/code/unit.h"
#include "sim/session/cell.h"

/* "opamp.k67:41" */
void describe_line(Buffer *out, Place place);

/* "GSB 3 (divide)" */
void describe_step_name(Buffer *out, const Unit *source, const Program *program, int n);

/* "057 'GSB 3 (divide)' at opamp.k67:41". Put "step" before it, or the number reads as a value. */
void describe_step(Buffer *out, const Unit *source, const Program *program, int n);

/* "division by zero at opamp.k67:57 (step 031, /)" */
void describe_fault(Buffer *out, const Unit *source, const Machine *machine);

/* "R9 (vref)", "LSTx", "F1 (quiet)" */
void describe_cell(Buffer *out, const Unit *source, int cell);
void describe_flag(Buffer *out, const Unit *source, int flag);

/* "R9", "LSTx" */
const char *cell_name(int cell);

typedef struct {
    char text[24];
} ShortText;

/* Every digit but trailing zeros: "5", "-0.0015", "6.02e23". */
ShortText describe_number(Number x);

/* The same, or "raw:0eaacafffff009". */
ShortText describe_value(CellValue value);

/* "0.45 s", "12.3 s", "83 min" */
ShortText describe_time(uint64_t microseconds);

/* A display as scripts write it: trimmed, with each run of spaces as one. */
ShortText describe_display(Display display);

#endif
