/* What each step does to the stack, as data. A test holds it against the machine. Freestanding. */
#ifndef K67_EFFECTS_H
#define K67_EFFECTS_H

#include "asm/isa/steps.h"

typedef enum {
    LEVEL_X,
    LEVEL_Y,
    LEVEL_Z,
    LEVEL_T,
    LEVEL_LAST_X,
    LEVEL_COUNT,
    LEVEL_NEW = LEVEL_COUNT, /* a value that the step makes */
} Level;

/* A bit for each Level. */
typedef uint8_t LevelSet;

typedef struct {
    LevelSet reads; /* what it works with, stores, tests or shows; not what it only moves */
    Level from[LEVEL_COUNT]; /* where each level's value was before the step */
} StackMove;

/* `lift` is stack lift before the step. A digit, point or EEX is taken to begin a number: for one
   that continues a number, see entry.h. */
StackMove stack_move(const Step *step, bool lift);

/* What a function of X alone gives for -X, to the last digit. It does not hold for an overflow,
   which stops a run: TAN of 90 degrees and of -90 are both positive. */
typedef enum { SYMMETRY_NONE, SYMMETRY_EVEN, SYMMETRY_ODD } Symmetry;

Symmetry op_symmetry(Op op);

static inline bool lift_after(const Step *step, bool lift) {
    return step->lift == LIFT_KEPT ? lift : step->lift == LIFT_ON;
}

/* Whether what the step does depends on stack lift. */
static inline bool step_pushes(const Step *step) {
    return step->stack == EFFECT_KEY || step->stack == EFFECT_PUSH || step->stack == EFFECT_LAST_X;
}

#endif
