/* The kinds of step that every analysis of a program's flow asks about. */
#ifndef K67_STEP_KINDS_H
#define K67_STEP_KINDS_H

#include "asm/isa/effects.h"

/* GTO or RTN, from which a run does not go on to the next step. */
static inline bool step_is_exit(const Step *step) {
    return step->op == OP_GTO || step->op == OP_RTN;
}

/* R/S or PAUSE, at which the user has the keyboard. */
static inline bool step_awaits_keys(const Step *step) {
    return step->op == OP_RUN_STOP || step->op == OP_PAUSE;
}

/* The same, or RTN, which stops if no call is pending. */
static inline bool step_may_await_keys(const Step *step) {
    return step_awaits_keys(step) || step->op == OP_RTN;
}

/* STO I or x<>I. */
static inline bool step_stores_in_i(const Step *step) {
    return step->op == OP_SWAP_I || (step->op == OP_STO && step->operand == REGISTER_I);
}

/* ISZ or DSZ, but not through (i). */
static inline bool step_counts_i(const Step *step) {
    return op_is_isz_or_dsz(step->op) && step->operand == REGISTER_I;
}

/* F? 2 or F? 3. */
static inline bool step_tests_and_clears_flag(const Step *step) {
    return step->op == OP_IF_FLAG && step->operand >= FIRST_TEST_CLEARED_FLAG;
}

#endif
