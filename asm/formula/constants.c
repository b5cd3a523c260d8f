/* The shortest ways to get a constant into X, and to multiply or divide by one. */
#include "asm/formula/constants.h"

enum {
    LARGEST_EXACT_FACTORIAL = 13,
    HIGHEST_ROOT_BIT = 1 << 17, /* above the square root of any ten digits */
};

const RegisterValue PI_VALUE = {.mantissa = 3141592654};

/* False unless dividing by `value` and multiplying by its reciprocal always round alike. They do if
   a quotient by either number ends within the 13 digits that the calculator works to. */
static bool find_reciprocal(RegisterValue value, RegisterValue *reciprocal) {
    static const uint64_t PAIRS[][2] = {{1, 1}, {2, 5}, {4, 25}, {8, 125}, {16, 625}};
    for (int i = 0; i < COUNT_OF(PAIRS); i++) {
        for (int side = 0; side < 2; side++) {
            if (register_value_whole(PAIRS[i][side]).mantissa != value.mantissa)
                continue;
            *reciprocal = value;
            reciprocal->mantissa = register_value_whole(PAIRS[i][!side]).mantissa;
            reciprocal->exponent = -value.exponent - (value.mantissa != LEAST_MANTISSA);
            return register_value_is_in_range(*reciprocal);
        }
    }
    return false;
}

/* Takes the keys of `operand` and then `op`, if those are fewer steps. */
static void offer(Literal *best, RegisterValue operand, Op op) {
    Literal other = literal_shortest(operand);
    if (other.count + 1 >= best->count)
        return;
    other.codes[other.count++] = (uint8_t)step_code(op, 0);
    other.value = best->value;
    *best = other;
}

/* 0 unless the value is a positive whole number below 10^10. */
static uint64_t whole_number_of(RegisterValue value) {
    uint64_t number = value.mantissa;
    int places = NUMBER_DIGITS - 1 - value.exponent;
    for (; places > 0 && number && number % 10 == 0; places--)
        number /= 10;
    return places || value.negative ? 0 : number;
}

/* As a square, or as a factorial. */
static void offer_whole_number(Literal *best, uint64_t number) {
    uint64_t root = 0, factorial = 1;
    for (uint64_t bit = HIGHEST_ROOT_BIT; bit; bit /= 2)
        if ((root + bit) * (root + bit) <= number)
            root += bit;
    if (root * root == number)
        offer(best, register_value_whole(root), OP_SQUARE);
    for (uint64_t n = 2; n <= LARGEST_EXACT_FACTORIAL; n++) {
        factorial *= n;
        if (factorial == number)
            offer(best, register_value_whole(n), OP_FACTORIAL);
    }
}

Literal constant_steps(RegisterValue value) {
    if (register_values_equal(value, PI_VALUE))
        return (Literal){.count = 1, .codes = {(uint8_t)step_code(OP_PI, 0)}, .value = value};
    uint64_t number = whole_number_of(value);
    if (number && number < 10) /* most are, and need no search */
        return (Literal){
            .count = 1, .codes = {(uint8_t)step_code(OP_DIGIT, (int)number)}, .value = value};
    Literal best = literal_shortest(value);
    RegisterValue reciprocal;
    if (find_reciprocal(value, &reciprocal))
        offer(&best, reciprocal, OP_RECIPROCAL);
    if (number)
        offer_whole_number(&best, number);
    return best;
}

static Scaling shorter(Scaling best, Scaling other) {
    bool is_shorter = register_value_is_in_range(other.by) &&
                      constant_steps(other.by).count < constant_steps(best.by).count;
    return is_shorter ? other : best;
}

Scaling scaling_shortest(Scaling scaling) {
    Scaling inverse = {.op = scaling.op == OP_MULTIPLY ? OP_DIVIDE : OP_MULTIPLY};
    bool has_inverse = find_reciprocal(scaling.by, &inverse.by);
    Scaling best = has_inverse ? shorter(scaling, inverse) : scaling;
    if (!scaling.by.mantissa || (scaling.op == OP_DIVIDE && !has_inverse))
        return best;
    Scaling percent = {OP_PERCENT, scaling.op == OP_MULTIPLY ? scaling.by : inverse.by};
    percent.by.exponent += 2; /* times 100 */
    return shorter(best, percent);
}
