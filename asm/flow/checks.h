/* The checks behind the warnings, and what they share. The table in warnings.c names each. */
#ifndef K67_CHECKS_H
#define K67_CHECKS_H

#include "asm/code/unit.h"
#include "asm/flow/flow.h"

typedef struct {
    const Unit *unit;
    StepSet live;        /* the steps that can run */
    const char *warning; /* the name of the one being checked */
    uint32_t bit;        /* its place in a WarningSet */
    Severity severity;
    Report *report;
} Checker;

/* Gives the warning at step `n`. False if a .allow turns it off there. */
__attribute__((format(printf, 3, 4))) bool checker_warn(const Checker *checker, int n,
                                                        const char *format, ...);
__attribute__((format(printf, 3, 4))) bool checker_warn_at(const Checker *checker, Place place,
                                                           const char *format, ...);

static inline const Step *checker_step(const Checker *checker, int n) {
    return code_step(&checker->unit->code, n);
}

/* reach.c */
void check_missing_labels(const Checker *checker);
void check_unused_labels(const Checker *checker);
void check_repeated_keys(const Checker *checker);
void check_unreachable_steps(const Checker *checker);
void check_captions(const Checker *checker);

/* depth.c */
void check_call_depth(const Checker *checker);

/* flags.c */
void check_cleared_flags(const Checker *checker);

/* keyed_numbers.c */
void check_split_numbers(const Checker *checker);
void check_joined_digits(const Checker *checker);
void check_counter_operands(const Checker *checker);
void check_exponent_signs(const Checker *checker);
void check_keyed_range(const Checker *checker);

/* bank_names.c: a primary register's name is used where the registers are swapped. */
void check_swapped_names(const Checker *checker);

/* lost_values.c: a value was pushed off the stack, and a step reads what took its place. */
void check_lost_values(const Checker *checker);

/* undefined_levels.c: a step reads a level or a .scratch register that a formula left undefined. */
void check_undefined_levels(const Checker *checker);

/* formula_results.c: a formula's value goes unused, or a test reads the 1 of "count += 1". */
void check_formula_results(const Checker *checker);

/* hidden_levels.c: a formula reads a register or a constant that is named Y, Z or T. */
void check_hidden_levels(const Checker *checker);

/* step_numbers.c: a source's lines start with 001, 002 and so on. */
void check_step_numbers(const Checker *checker);

#endif
