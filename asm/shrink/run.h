/* A straight run of steps, played on values in place of numbers. */
#ifndef K67_SHRINK_RUN_H
#define K67_SHRINK_RUN_H

#include "asm/shrink/plan_facts.h"
#include "asm/shrink/terms.h"

enum { MOST_RUN_REGISTERS = 5, MOST_RUN_MOVES = 10 };

/* One step, or all the keys of one number. */
typedef struct {
    const PlanStep *steps;
    int count;
    RunValue number; /* or NO_RUN_VALUE */
} RunMove;

/* The number that is being keyed in, if any. */
typedef enum {
    KEYING_NOTHING,
    KEYING_MANTISSA, /* CHS would negate the number */
    KEYING_UNKNOWN,  /* CHS might go to an exponent */
} OpenNumber;

typedef struct {
    int8_t stack[LEVEL_COUNT];            /* each a RunValue */
    int8_t registers[MOST_RUN_REGISTERS]; /* the same, for those of StraightRun.registers */
    uint8_t lift, keying;                 /* a PossibleLift and an OpenNumber */
    TermSet done;                         /* the results that have been worked out */
} RunState;

typedef struct {
    TermTable values;
    int register_count;
    int registers[MOST_RUN_REGISTERS];
    RunState start, end;
    int move_count;
    int length; /* in steps */
    RunMove moves[MOST_RUN_MOVES];
} StraightRun;

/* An empty run that begins at step `n`. */
void run_begin(StraightRun *run, const PlanFacts *facts, int n);

/* Takes in the step or number at step `n`, which is the next. False if it is more than arithmetic
   on the stack and on plain registers, or if there is no room; the run is then spoilt. */
bool run_extend(StraightRun *run, const PlanFacts *facts, int n);

/* Makes the move on `state`. False if what it does there is unknown, or makes a value that the run
   does not have. */
bool run_play(StraightRun *run, RunState *state, const RunMove *move);

typedef struct {
    int count;
    PlanStep steps[MOST_RUN_MOVES * MOST_LITERAL_STEPS];
} Replacement;

/* Looks for fewer steps with the same effect, as far as the steps `after` the run can tell. It
   tries at most `*effort` moves, and lowers `*effort` by the number that it tried. */
bool run_search(StraightRun *run, const StepFacts *after, int *effort, Replacement *found);

#endif
