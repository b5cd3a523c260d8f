/* Program memory, and the search for a label in it. Freestanding. */
#ifndef K67_PROGRAM_H
#define K67_PROGRAM_H

#include "asm/isa/steps.h"

enum { PROGRAM_STEPS = 224, NO_STEP = 0, RETURN_DEPTH = 3 };

/* codes[n] is step n; codes[0] is not used. A zeroed Program is empty, which is all R/S. */
typedef struct {
    uint8_t codes[PROGRAM_STEPS + 1];
} Program;

static inline const Step *program_step(const Program *program, int n) {
    return &STEPS[program->codes[n]];
}

/* Memory is a ring: step 001 follows step 224. */
static inline int step_after(int n) {
    return n >= PROGRAM_STEPS ? 1 : n + 1;
}

static inline int step_before(int n) {
    return n <= 1 ? PROGRAM_STEPS : n - 1;
}

/* The number of the last step that is not R/S, or 0. */
int program_length(const Program *program);

/* Searches forward from step `from`, and round from 224 to 001, for the first LBL of `label`.
   NO_STEP if there is none. */
int program_find_label(const Program *program, int from, Label label);

bool program_equals(const Program *a, const Program *b);

typedef struct {
    char text[2 * PROGRAM_STEPS + 1];
} ProgramHex;

/* The codes in hex, without the R/S steps at the end. */
ProgramHex program_hex(const Program *program);

#endif
