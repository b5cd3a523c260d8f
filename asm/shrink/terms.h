/* The values that a short run of steps makes, in a form in which two that have the same ten digits
   are the same value. Only identities that hold to the last digit on the calculator are used. */
#ifndef K67_TERMS_H
#define K67_TERMS_H

#include "asm/base/memory.h"
#include "asm/isa/effects.h"

enum { MOST_TERMS = 32, NO_RUN_VALUE = -1 };

/* Twice the index of a Term, plus one if it is negated. */
typedef int RunValue;

/* A bit for each Term. */
typedef uint32_t TermSet;

typedef enum { TERM_UNKNOWN, TERM_NUMBER, TERM_RESULT } TermKind;

typedef struct {
    TermKind kind;
    RegisterValue number; /* never negative */
    Op op;                /* of a result; PI is one, with no operands */
    RunValue y, x;        /* its operands, or NO_RUN_VALUE */
} Term;

/* An operand comes before the results that use it. */
typedef struct {
    int count;
    bool is_closed; /* no term may be added, so a new value is NO_RUN_VALUE */
    Term terms[MOST_TERMS];
} TermTable;

/* These three give NO_RUN_VALUE if they need a new term, and the table is closed or full. */
RunValue value_unknown(TermTable *values);
RunValue value_of_number(TermTable *values, RegisterValue number);

/* `y` is NO_RUN_VALUE for a function of X alone. */
RunValue value_of_result(TermTable *values, Op op, RunValue y, RunValue x);

RunValue run_value_negated(const TermTable *values, RunValue value);

static inline RunValue value_of_term(int index) {
    return 2 * index;
}

static inline int value_term(RunValue value) {
    return value >> 1;
}

static inline TermSet value_bit(RunValue value) {
    return value == NO_RUN_VALUE ? 0 : (TermSet)1 << value_term(value);
}

/* Whether it is `digits` × 10^`exponent`, or the negative of that. */
bool value_is(const TermTable *values, RunValue value, int digits, int exponent);

/* Whether working it out can show Error, so that it must be done even if nothing uses it. */
bool term_can_fail(const Term *term);

#endif
