/* The tracer, which makes a Trace by running each step on values in place of numbers. trace.c
   drives it, and this is what its parts share. */
#ifndef K67_TRACER_H
#define K67_TRACER_H

#include "asm/flow/banks.h"
#include "asm/flow/trace.h"
#include "asm/stack/symbolic.h"

typedef struct {
    SymbolicStack symbolic;
    TracedValue *lift_if; /* NULL if lift is known; else it is on just when this holds */
} TracedStack;

typedef struct {
    ExpressionMaker maker; /* first, so that its function can find the rest */
    Trace *trace;
    const Code *code;
    Banks all_banks;

    int step;           /* the section's step that is being traced */
    int running;        /* the same, or a step of the subroutine that it looks through */
    TracedValue *guard; /* the step runs only if this holds; or NULL */
    TracedStack stack;

    Moment now;
    const Moment *copy_of_now; /* NULL once `now` has changed */
    BankState banks;           /* now */
    RegisterSet written;       /* since the guard began */
    bool index_counts_up;      /* I is known not to be negative, so ISZ cannot skip */
    TraceLine *removable_swap; /* the last P<>S, if no line since depends on it; or NULL */
} Tracer;

static inline TracedValue *tracer_level(const Tracer *tracer, Level level) {
    return value_of(tracer->stack.symbolic.levels[level]);
}

/* tracer_values.c */
const Moment *tracer_moment(Tracer *tracer);
TraceLine *tracer_add_line(Tracer *tracer, LineKind kind);

/* `value` has only its kind, parts, setting and node; this fills in the rest. */
TracedValue *tracer_add_value(Tracer *tracer, TracedValue value);
TracedValue *tracer_add_leaf(Tracer *tracer, ValueKind kind, Setting setting, const char *text);
TracedValue *tracer_add_number(Tracer *tracer, RegisterValue number);
TracedValue *tracer_add_operation(Tracer *tracer, Expression node);
TracedValue *tracer_not(Tracer *tracer, TracedValue *condition);

/* The condition that holds unless `guard` does and `condition` does not. */
TracedValue *tracer_implies(Tracer *tracer, TracedValue *guard, TracedValue *condition);
TracedValue *tracer_choose(Tracer *tracer, TracedValue *condition, TracedValue *if_so,
                           TracedValue *if_not);

/* Names the values of the step, whose lines began at `first_line`. */
void tracer_name_values(Tracer *tracer, int first_line);

/* tracer_registers.c. A register's number is as a step gives it, and may be INDIRECT. */
void tracer_change(Tracer *tracer, Setting setting);
void tracer_forget(Tracer *tracer, RegisterSet registers);
TracedValue *tracer_recall(Tracer *tracer, int number);

/* `store` is OP_STO, or storage arithmetic. */
void tracer_store(Tracer *tracer, int number, Op store, TracedValue *value);
void tracer_swap_banks(Tracer *tracer);

#define EVERY_REGISTER ((RegisterSet)((1U << REGISTER_COUNT) - 1))

/* tracer_steps.c */
const Expression *tracer_make(ExpressionMaker *maker, Expression node);

/* Only what the step does to the stack. */
void tracer_move_stack(Tracer *tracer, const Step *step);

/* All that step `n` does. For a test, gives the condition under which the next step runs, if that
   has to be worked out before the step's own effects; else NULL. */
TracedValue *tracer_run(Tracer *tracer, int n);

/* Any other condition of the test that has just run; NULL if the step cannot skip. */
TracedValue *tracer_condition(Tracer *tracer, const Step *step);

/* Adds a line whose values are the whole stack. */
TraceLine *tracer_pass_stack(Tracer *tracer, LineKind kind);

/* Makes lift unknown, for the user may have pressed ENTER or CLx last. */
void tracer_doubt_lift(Tracer *tracer);

#endif
