/* What each step does to the machine. Only execute.c includes this: it is a header so that all of
   it is inlined into the run loop. `m` is the machine throughout. */
#ifndef K67_PERFORM_H
#define K67_PERFORM_H

#include "sim/machine/internal.h"
#include "sim/number/arithmetic.h"
#include "sim/number/conversions.h"
#include "sim/number/logarithms.h"
#include "sim/number/trigonometry.h"

/* Most numbers in programs are one digit, which needs no scaling. */
HOT void key_digit_into_x(Machine *m, const Step *step) {
    if (m->entry.active) {
        key_into_x(m, step);
        return;
    }
    start_number(m);
    m->entry = entry_of_digit(step->operand);
    m->x.mantissa = step->operand * E9;
}

HOT StepOutcome recall(Machine *m, Number value) {
    push(m, value);
    return DONE;
}

HOT StepOutcome enter(Machine *m) {
    m->t = m->z;
    m->z = m->y;
    m->y = m->x;
    return DONE_LIFT_BY_ROW;
}

HOT StepOutcome clear_x(Machine *m) {
    m->x = NUMBER_ZERO;
    return DONE_LIFT_BY_ROW;
}

HOT StepOutcome exchange_x(Machine *m, Number *other) {
    Number value = *other;
    *other = m->x;
    return set_x(m, value);
}

HOT StepOutcome roll_down(Machine *m) {
    Number y = m->y;
    m->y = m->z;
    m->z = m->t;
    m->t = m->x;
    return set_x(m, y);
}

HOT StepOutcome roll_up(Machine *m) {
    Number t = m->t;
    enter(m);
    return set_x(m, t);
}

HOT StepOutcome divide(Machine *m) {
    if (!m->x.mantissa)
        return fail(m, FAULT_DIVISION_BY_ZERO);
    return replace_x_and_drop(m, number_divide(m->y, m->x));
}

HOT StepOutcome reciprocal(Machine *m) {
    if (!m->x.mantissa)
        return fail(m, FAULT_DIVISION_BY_ZERO);
    return replace_x(m, number_divide(NUMBER_ONE, m->x));
}

HOT StepOutcome square_root(Machine *m) {
    if (m->x.negative)
        return fail(m, FAULT_NEGATIVE_ROOT);
    return replace_x(m, number_root(m->x));
}

/* A test skips from the keyboard too. */
HOT StepOutcome skip_unless(Machine *m, bool condition) {
    if (!condition)
        m->pointer = step_after(m->pointer);
    return DONE;
}

HOT StepOutcome test_flag(Machine *m, int flag) {
    bool was_set = m->modes.flags[flag];
    m->modes.flags[flag] = was_set && flag < FIRST_TEST_CLEARED_FLAG;
    return skip_unless(m, was_set);
}

HOT StepOutcome set_flag(Machine *m, int flag, bool value) {
    m->modes.flags[flag] = value;
    return DONE;
}

HOT StepOutcome store(const Machine *m, Number *cell) {
    *cell = m->x;
    return DONE;
}

HOT StepOutcome store_result(Machine *m, Number *cell, Number result) {
    if (number_overflows(result))
        return fail(m, FAULT_REGISTER_OVERFLOW);
    *cell = number_limit(result);
    return DONE;
}

HOT StepOutcome count_and_skip(Machine *m, Number *cell, bool down) {
    *cell = number_count(*cell, down);
    return skip_unless(m, !number_is_below_one(*cell));
}

/* `op` is always a constant, so that only its own case is compiled in. */
HOT StepOutcome use_register(Machine *m, Op op, int operand) {
    assert(op_takes_register(op));
    uint32_t number = resolve(m, operand);
    if (operand == INDIRECT && number >= REGISTER_COUNT)
        return fail(m, FAULT_INDEX);
    Number *cell = &m->registers[number];
    switch (op) {
    case OP_RCL: return recall(m, *cell);
    case OP_STO: return store(m, cell);
    case OP_STO_ADD: return store_result(m, cell, number_add(*cell, m->x));
    case OP_STO_SUBTRACT: return store_result(m, cell, number_subtract(*cell, m->x));
    case OP_STO_MULTIPLY: return store_result(m, cell, number_multiply(*cell, m->x));
    case OP_STO_DIVIDE:
        if (!m->x.mantissa)
            return fail(m, FAULT_DIVISION_BY_ZERO);
        return store_result(m, cell, number_divide(*cell, m->x));
    default: return count_and_skip(m, cell, op == OP_DSZ);
    }
}

static inline StepOutcome set_digits(Machine *m, int operand) {
    uint32_t digits = resolve(m, operand);
    if (digits >= NUMBER_DIGITS)
        return fail(m, FAULT_INDEX);
    m->modes.digits = (uint8_t)digits;
    return DONE_LIFT_BY_ROW;
}

static inline StepOutcome set_format(Machine *m, Format format) {
    m->modes.format = format;
    return DONE_LIFT_BY_ROW;
}

static inline StepOutcome set_angle(Machine *m, Angle angle) {
    m->modes.angle = angle;
    return DONE;
}

static inline StepOutcome arm_merge(Machine *m) {
    m->merge_armed = true;
    advance(m);
    return DONE_STOPPED;
}

static inline StepOutcome begin_pause(Machine *m) {
    if (!m->paused)
        m->showings++;
    m->paused = true;
    m->lift = true;
    return DONE_STOPPED;
}

/* A loop's GTO has been here before, and needs no search. */
HOT StepOutcome jump(Machine *m, int label) {
    const KnownJump *known = &m->known_jumps[m->pointer];
    if (known->label_plus_one != label + 1 || !known->target)
        return go_to(m, label);
    m->microseconds += known->microseconds;
    jump_to(m, known->target);
    return DONE_MOVED;
}

HOT StepOutcome perform(Machine *m, const Step *step) {
    switch (step->op) {
    case OP_DIGIT: key_digit_into_x(m, step); return DONE;
    case OP_POINT:
    case OP_EEX: key_into_x(m, step); return DONE;
    case OP_CHS: change_sign(m, step); return DONE;
    case OP_SPACE: return DONE_LIFT_BY_ROW;
    case OP_MERGE: return arm_merge(m);

    case OP_ENTER: return enter(m);
    case OP_CLX: return clear_x(m);
    case OP_SWAP: return exchange_x(m, &m->y);
    case OP_ROLL_DOWN: return roll_down(m);
    case OP_ROLL_UP: return roll_up(m);
    case OP_LAST_X: return recall(m, m->last_x);
    case OP_PI: return recall(m, NUMBER_PI);

    case OP_ADD: return replace_x_and_drop(m, number_add(m->y, m->x));
    case OP_SUBTRACT: return replace_x_and_drop(m, number_subtract(m->y, m->x));
    case OP_MULTIPLY: return replace_x_and_drop(m, number_multiply(m->y, m->x));
    case OP_DIVIDE: return divide(m);
    case OP_POWER: return perform_power(m);
    case OP_ADD_HMS: return replace_x_and_drop(m, number_add_hms(m->y, m->x));

    case OP_RECIPROCAL: return reciprocal(m);
    case OP_SQUARE: return replace_x(m, number_multiply(m->x, m->x));
    case OP_SQRT: return square_root(m);
    case OP_PERCENT: return replace_x(m, number_percent(m->y, m->x));
    case OP_PERCENT_CHANGE: return perform_percent_change(m);
    case OP_FACTORIAL: return perform_factorial(m);
    case OP_ABS: return replace_x(m, number_abs(m->x));
    case OP_INT: return replace_x(m, number_integer_part(m->x));
    case OP_FRAC: return replace_x(m, number_fraction(m->x));
    case OP_RND: return replace_x(m, display_round(m->x, &m->modes));
    case OP_LN: return perform_logarithm(m, number_ln);
    case OP_EXP: return replace_x(m, number_exp(m->x));
    case OP_LOG: return perform_logarithm(m, number_log);
    case OP_EXP10: return replace_x(m, number_exp10(m->x));
    case OP_SIN: return replace_x(m, number_sin(m->x, m->modes.angle));
    case OP_COS: return replace_x(m, number_cos(m->x, m->modes.angle));
    case OP_TAN: return replace_x(m, number_tan(m->x, m->modes.angle));
    case OP_ASIN: return perform_arc(m, number_asin);
    case OP_ACOS: return perform_arc(m, number_acos);
    case OP_ATAN: return replace_x(m, number_atan(m->x, m->modes.angle));
    case OP_TO_RADIANS: return replace_x(m, number_to_radians(m->x));
    case OP_TO_DEGREES: return replace_x(m, number_to_degrees(m->x));
    case OP_TO_HMS: return replace_x(m, number_to_hms(m->x));
    case OP_TO_HOURS: return replace_x(m, number_to_hours(m->x));

    case OP_TO_POLAR:
        return replace_both(m, number_to_polar((NumberPair){m->x, m->y}, m->modes.angle));
    case OP_TO_RECTANGULAR:
        return replace_both(m, number_to_rectangular((NumberPair){m->x, m->y}, m->modes.angle));
    case OP_MEAN: return perform_mean(m);
    case OP_SDEV: return perform_deviation(m);
    case OP_RCL_SIGMA:
        return replace_both(m, (NumberPair){m->registers[SUM_X], m->registers[SUM_Y]});
    case OP_SIGMA_PLUS: return perform_sigma(m, false);
    case OP_SIGMA_MINUS: return perform_sigma(m, true);

    case OP_RCL: return use_register(m, OP_RCL, step->operand);
    case OP_STO: return use_register(m, OP_STO, step->operand);
    case OP_STO_ADD: return use_register(m, OP_STO_ADD, step->operand);
    case OP_STO_SUBTRACT: return use_register(m, OP_STO_SUBTRACT, step->operand);
    case OP_STO_MULTIPLY: return use_register(m, OP_STO_MULTIPLY, step->operand);
    case OP_STO_DIVIDE: return use_register(m, OP_STO_DIVIDE, step->operand);
    case OP_ISZ: return use_register(m, OP_ISZ, step->operand);
    case OP_DSZ: return use_register(m, OP_DSZ, step->operand);

    case OP_IF_NE_Y: return skip_unless(m, !number_equals(m->x, m->y));
    case OP_IF_EQ_Y: return skip_unless(m, number_equals(m->x, m->y));
    case OP_IF_GT_Y: return skip_unless(m, number_is_greater(m->x, m->y));
    case OP_IF_LE_Y: return skip_unless(m, !number_is_greater(m->x, m->y));
    case OP_IF_NE_0: return skip_unless(m, m->x.mantissa);
    case OP_IF_EQ_0: return skip_unless(m, !m->x.mantissa);
    case OP_IF_GT_0: return skip_unless(m, number_is_positive(m->x));
    case OP_IF_LT_0: return skip_unless(m, m->x.negative);
    case OP_IF_FLAG: return test_flag(m, step->operand);

    case OP_SF: return set_flag(m, step->operand, true);
    case OP_CF: return set_flag(m, step->operand, false);
    case OP_SWAP_I: return exchange_x(m, &m->registers[REGISTER_I]);
    case OP_SWAP_BANKS: return swap_banks(m);
    case OP_CLEAR_REGISTERS: return clear_registers(m);
    case OP_FORMAT: return set_format(m, (Format)step->operand);
    case OP_ANGLE: return set_angle(m, (Angle)step->operand);
    case OP_DSP: return set_digits(m, step->operand);

    case OP_GTO: return jump(m, step->operand);
    case OP_GSB: return go_to_subroutine(m, step->operand);
    case OP_RTN: return return_from_subroutine(m);
    case OP_RUN_STOP: return run_or_stop(m);
    case OP_PAUSE: return begin_pause(m);
    case OP_PRINT_X: return begin_wait(m, WAIT_PRINT_X);
    case OP_PRINT_STACK: return begin_wait(m, WAIT_PRINT_STACK);
    case OP_PRINT_REGISTERS: return begin_wait(m, WAIT_PRINT_REGISTERS);
    case OP_WRITE_DATA: return begin_wait(m, WAIT_DATA_CARD);
    case OP_LBL:
    case OP_NOTHING: return DONE;
    }
    __builtin_unreachable();
}

#endif
