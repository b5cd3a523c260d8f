/* Symbolic steps: a program of any length, whose named labels need no real ones yet.

   A real label is one of the calculator's twenty, as in LBL 3; a named one is as in LBL divide.
   A number is a step for each key, because a test can skip into the middle of one. */
#ifndef K67_CODE_H
#define K67_CODE_H

#include "asm/base/place.h"
#include "asm/isa/program.h"

enum { MOST_STEPS = 10 * PROGRAM_STEPS, NO_NAME = 0 };

/* Any text may be NULL. */
typedef struct {
    uint8_t code;        /* a step with a named label has label 0 here until one is chosen */
    int label;           /* which named label a LBL, GTO or GSB has; or NO_NAME */
    int formula;         /* which of the unit's formulas it comes from, counting from 1; or 0 */
    bool is_included;    /* it stands in another file than the unit's own */
    bool goes_on;        /* it comes from the same word as the step before, as the 5 of 25 does */
    Place place;         /* the mark is on its words */
    const char *name;    /* the label, register, flag or constant that the source named */
    const char *remarks; /* comment lines above the step, each ended by a newline */
    const char *comment; /* beside it */
} CodeStep;

/* Memory is a ring of `size` steps: 224, or more for a program that is too long. Past `length` it
   holds R/S. steps[0] is not used, and is R/S too. */
typedef struct {
    CodeStep *steps;
    int length, size;
    bool has_real_labels; /* real labels have been chosen for the named ones */
} Code;

Code code_new(Arena *arena);

/* Adds a zeroed step; earlier ones may move. NULL if there are MOST_STEPS already. */
CodeStep *code_append(Code *code, Arena *arena);

static inline const Step *code_step(const Code *code, int n) {
    return &STEPS[code->steps[n].code];
}

static inline int code_after(const Code *code, int n) {
    return n >= code->size ? 1 : n + 1;
}

static inline int code_before(const Code *code, int n) {
    return n <= 1 ? code->size : n - 1;
}

/* Whether step `n` is a LBL, GTO or GSB whose real label is for the assembler to choose. */
static inline bool code_has_named_label(const Code *code, int n) {
    return code->steps[n].label != NO_NAME;
}

/* Searches forward from step `from`, and round, for a LBL that is written out as `label`. */
int code_find_real_label(const Code *code, int from, Label label);

/* Where the GTO or GSB at step `n` lands. NO_STEP if its label is missing, or is (i). */
int code_target(const Code *code, int n);

/* The first 224 steps. */
Program code_program(const Code *code);

/* "GSB 3 (divide)", or "GSB divide" until real labels are chosen. */
void code_put_step(Buffer *out, const Code *code, int n);

#endif
