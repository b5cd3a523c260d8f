/* The values that a short run of steps makes. */
#include "asm/shrink/terms.h"

/* Multiplying by the first of each pair gives the same digits as dividing by the second. */
static const struct {
    int digits, exponent, divisor;
} RECIPROCALS[] = {{5, -1, 2}, {25, -2, 4}, {2, -1, 5}, {1, -1, 10}};

bool value_is(const TermTable *values, RunValue value, int digits, int exponent) {
    const Term *term = &values->terms[value_term(value)];
    RegisterValue number = register_value_scaled((uint64_t)digits, exponent, false);
    return term->kind == TERM_NUMBER && register_values_equal(term->number, number);
}

static RunValue add_term(TermTable *values, Term term) {
    if (values->is_closed || values->count == MOST_TERMS)
        return NO_RUN_VALUE;
    values->terms[values->count] = term;
    return value_of_term(values->count++);
}

RunValue value_unknown(TermTable *values) {
    return add_term(values, (Term){.kind = TERM_UNKNOWN, .y = NO_RUN_VALUE, .x = NO_RUN_VALUE});
}

RunValue run_value_negated(const TermTable *values, RunValue value) {
    return value == NO_RUN_VALUE || value_is(values, value, 0, 0) ? value : value ^ 1;
}

static bool is_negated(RunValue value) {
    return value & 1;
}

static RunValue unsigned_value(RunValue value) {
    return value & ~1;
}

static RunValue with_sign(const TermTable *values, RunValue value, bool negated) {
    return negated ? run_value_negated(values, value) : value;
}

RunValue value_of_number(TermTable *values, RegisterValue number) {
    Term term = {.kind = TERM_NUMBER, .number = number, .y = NO_RUN_VALUE, .x = NO_RUN_VALUE};
    term.number.negative = false;
    for (int i = 0; i < values->count; i++)
        if (values->terms[i].kind == TERM_NUMBER &&
            register_values_equal(values->terms[i].number, term.number))
            return with_sign(values, value_of_term(i), number.negative);
    return with_sign(values, add_term(values, term), number.negative);
}

static RunValue result(TermTable *values, Op op, RunValue y, RunValue x) {
    for (int i = LEVEL_COUNT; i < values->count; i++) {
        const Term *term = &values->terms[i];
        if (term->x == x && term->y == y && term->op == op && term->kind == TERM_RESULT)
            return value_of_term(i);
    }
    return add_term(values, (Term){.kind = TERM_RESULT, .op = op, .y = y, .x = x});
}

static RunValue result_with_number(TermTable *values, Op op, RunValue y, int number) {
    RunValue x = value_of_number(values, register_value_whole((uint64_t)number));
    return x == NO_RUN_VALUE ? NO_RUN_VALUE : result(values, op, y, x);
}

/* A sum has one form: the earlier term comes first, and is not negated. x - INT x is FRAC x. */
static RunValue sum(TermTable *values, RunValue a, RunValue b) {
    RunValue first = a < b ? a : b, second = a < b ? b : a;
    if (value_is(values, a, 0, 0) || value_is(values, b, 0, 0))
        return value_is(values, a, 0, 0) ? b : a;
    bool negated = is_negated(first);
    first = unsigned_value(first);
    second = with_sign(values, second, negated);
    const Term *taken = &values->terms[value_term(second)];
    bool is_fraction = is_negated(second) && taken->op == OP_INT && taken->x == first;
    RunValue total = is_fraction ? result(values, OP_FRAC, NO_RUN_VALUE, first)
                                 : result(values, OP_ADD, first, second);
    return with_sign(values, total, negated);
}

/* The operands of this and the next two are not negated. `*is_special` says whether an identity
   applies. */
static RunValue product_with_number(TermTable *values, RunValue other, RunValue number,
                                    bool *is_special) {
    *is_special = true;
    if (value_is(values, number, 1, 0))
        return other;
    if (value_is(values, number, 2, 0))
        return sum(values, other, other);
    for (int i = 0; i < COUNT_OF(RECIPROCALS); i++)
        if (value_is(values, number, RECIPROCALS[i].digits, RECIPROCALS[i].exponent))
            return result_with_number(values, OP_DIVIDE, other, RECIPROCALS[i].divisor);
    *is_special = false;
    return NO_RUN_VALUE;
}

static RunValue product(TermTable *values, RunValue y, RunValue x) {
    bool is_special = false;
    RunValue value = NO_RUN_VALUE;
    if (values->terms[value_term(x)].kind == TERM_NUMBER)
        value = product_with_number(values, y, x, &is_special);
    if (!is_special && values->terms[value_term(y)].kind == TERM_NUMBER)
        value = product_with_number(values, x, y, &is_special);
    if (is_special)
        return value;
    return x < y ? result(values, OP_MULTIPLY, x, y) : result(values, OP_MULTIPLY, y, x);
}

static RunValue quotient(TermTable *values, RunValue y, RunValue x) {
    if (value_is(values, x, 1, 0))
        return y;
    if (value_is(values, y, 1, 0))
        return result(values, OP_RECIPROCAL, NO_RUN_VALUE, x);
    if (value_is(values, x, 1, 2)) /* 100 / is 1 % */
        return result_with_number(values, OP_PERCENT, y, 1);
    return result(values, OP_DIVIDE, y, x);
}

static RunValue binary_result(TermTable *values, Op op, RunValue y, RunValue x) {
    bool negated = is_negated(y) != is_negated(x);
    RunValue plain_y = unsigned_value(y), plain_x = unsigned_value(x);
    switch (op) {
    case OP_ADD: return sum(values, y, x);
    case OP_SUBTRACT: return sum(values, y, run_value_negated(values, x));
    case OP_MULTIPLY: return with_sign(values, product(values, plain_y, plain_x), negated);
    case OP_DIVIDE: return with_sign(values, quotient(values, plain_y, plain_x), negated);
    case OP_PERCENT: return with_sign(values, result(values, op, plain_y, plain_x), negated);
    default: break;
    }
    if (op == OP_POWER && value_is(values, y, 1, 1) && !is_negated(y))
        return result(values, OP_EXP10, NO_RUN_VALUE, x);
    return result(values, op, y, x);
}

RunValue value_of_result(TermTable *values, Op op, RunValue y, RunValue x) {
    if (y != NO_RUN_VALUE)
        return binary_result(values, op, y, x);
    if (op == OP_SQUARE)
        return product(values, unsigned_value(x), unsigned_value(x));
    switch (op_symmetry(op)) {
    case SYMMETRY_EVEN: return result(values, op, NO_RUN_VALUE, unsigned_value(x));
    case SYMMETRY_ODD:
        return with_sign(values, result(values, op, NO_RUN_VALUE, unsigned_value(x)),
                         is_negated(x));
    default: return result(values, op, NO_RUN_VALUE, x);
    }
}

bool term_can_fail(const Term *term) {
    static const Op NEVER_FAIL[] = {OP_ADD, OP_MULTIPLY, OP_PERCENT, OP_ABS,
                                    OP_INT, OP_FRAC,     OP_PI};
    for (int i = 0; i < COUNT_OF(NEVER_FAIL); i++)
        if (term->op == NEVER_FAIL[i])
            return false;
    return term->kind == TERM_RESULT;
}
