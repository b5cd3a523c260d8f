/* What the parts of the tracer share. */
#ifndef K67_TRACER_H
#define K67_TRACER_H

#include "asm/flow/banks.h"
#include "asm/flow/trace.h"
#include "asm/stack/symbolic.h"

typedef struct {
    SymbolicStack symbolic;
    Value *lift_if; /* NULL if lift is known; else it is on just when this holds */
} TracedStack;

typedef struct {
    ExpressionMaker maker; /* first, so that its function can find the rest */
    Trace *trace;
    const Code *code;
    Banks all_banks;

    int step;    /* of the section */
    int running; /* the same, or a step of the subroutine that it looks through */
    Value *guard;
    TracedStack stack;

    Moment now;
    const Moment *copy_of_now; /* NULL once `now` has changed */
    BankState banks;
    RegisterSet written;   /* since the guard began */
    bool index_counts_up;  /* I is known not to be negative, so ISZ cannot skip */
    Line *unanswered_swap; /* a P<>S that no line since has leant on; or NULL */
} Tracer;

static inline Value *tracer_level(const Tracer *tracer, Level level) {
    return value_of(tracer->stack.symbolic.levels[level]);
}

/* tracer_values.c */
const Moment *tracer_moment(Tracer *tracer);
Line *tracer_add_line(Tracer *tracer, LineKind kind);

/* Fills in all but the kind, parts, setting and node. */
Value *tracer_add_value(Tracer *tracer, Value value);
Value *tracer_add_leaf(Tracer *tracer, ValueKind kind, Setting setting, const char *text);
Value *tracer_add_number(Tracer *tracer, RegisterValue number);
Value *tracer_add_operation(Tracer *tracer, Expression node);
Value *tracer_not(Tracer *tracer, Value *condition);

/* The condition that holds unless `guard` does and `condition` does not. */
Value *tracer_implies(Tracer *tracer, Value *guard, Value *condition);
Value *tracer_choose(Tracer *tracer, Value *condition, Value *if_so, Value *if_not);

/* Names the values of the step, whose lines began at `first_line`. */
void tracer_name_values(Tracer *tracer, int first_line);

/* tracer_registers.c. A register's number is as a step gives it, and may be INDIRECT. */
void tracer_change(Tracer *tracer, Setting setting);
void tracer_forget(Tracer *tracer, RegisterSet registers);
Value *tracer_recall(Tracer *tracer, int number);

/* `sign` is "=", "+=" or the like. */
void tracer_store(Tracer *tracer, int number, const char *sign, Value *value);
void tracer_swap_banks(Tracer *tracer);

#define EVERY_REGISTER ((RegisterSet)((1U << REGISTER_COUNT) - 1))

/* tracer_steps.c */
const Expression *tracer_make(ExpressionMaker *maker, Expression node);

/* Only what the step does to the stack. */
void tracer_move_stack(Tracer *tracer, const Step *step);

/* All that step `n` does. For a test, gives the condition under which the next step runs, if that
   has to be worked out before the step's own effects; else NULL. */
Value *tracer_run(Tracer *tracer, int n);

/* Any other condition of the test that has just run; NULL if the step cannot skip. */
Value *tracer_condition(Tracer *tracer, const Step *step);

Line *tracer_pass_stack(Tracer *tracer, LineKind kind);

/* The user may have pressed ENTER or CLx last. */
void tracer_doubt_lift(Tracer *tracer);

#endif
