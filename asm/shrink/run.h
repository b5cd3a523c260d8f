/* A straight run of steps, played on values in place of numbers. */
#ifndef K67_SHRINK_RUN_H
#define K67_SHRINK_RUN_H

#include "asm/shrink/facts.h"
#include "asm/shrink/values.h"

enum { MOST_RUN_REGISTERS = 5, MOST_RUN_MOVES = 10 };

/* One step, or all the keys of one number. */
typedef struct {
    const PlanStep *steps;
    int count;
    Value number; /* or NO_VALUE */
} Move;

/* The number that is being keyed in, if any. */
typedef enum {
    KEYING_NOTHING,
    KEYING_MANTISSA, /* CHS would negate the number */
    KEYING_UNKNOWN,  /* CHS might go to an exponent */
} Keying;

typedef struct {
    int8_t stack[LEVEL_COUNT];            /* Values */
    int8_t registers[MOST_RUN_REGISTERS]; /* the same, for those of Run.registers */
    uint8_t lift, keying;                 /* a LiftState and a Keying */
    TermSet done;                         /* the results that have been worked out */
} Moment;

typedef struct {
    Values values;
    int register_count;
    int registers[MOST_RUN_REGISTERS];
    Moment start, end;
    int move_count;
    int length; /* in steps */
    Move moves[MOST_RUN_MOVES];
} Run;

/* An empty run that begins at step `n`. */
void run_begin(Run *run, const Facts *facts, int n);

/* Takes in the step or number at step `n`, which is the next. False if it is more than arithmetic
   on the stack and on plain registers, or if there is no room; the run is then spoilt. */
bool run_extend(Run *run, const Facts *facts, int n);

/* Makes the move on `moment`. False if what it does there is unknown, or makes a value that the run
 * does not have. */
bool run_play(Run *run, Moment *moment, const Move *move);

typedef struct {
    int count;
    PlanStep steps[MOST_RUN_MOVES * MOST_LITERAL_STEPS];
} Replacement;

/* Looks for fewer steps with the same effect, as far as the steps `after` the run can tell. It
   tries at most `*effort` moves, and lowers `*effort` by the number that it tried. */
bool run_search(Run *run, const StepFacts *after, int *effort, Replacement *found);

#endif
