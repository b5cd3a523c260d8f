/* What each step does, and the loop that runs a program. The keyboard and SST share this code
   with a run. */
#include "sim/machine/internal.h"

#include "sim/number/arithmetic.h"
#include "sim/number/conversions.h"
#include "sim/number/logarithms.h"
#include "sim/number/statistics.h"
#include "sim/number/trigonometry.h"

/* For what must melt into the run loop to keep it fast. */
#define HOT __attribute__((always_inline)) static inline

/* Whatever reaches X is limited. */
HOT Outcome set_x(Machine *m, Number value) {
    m->x = number_limit(value);
    return number_overflows(value) ? DONE_OVERFLOWED : DONE;
}

HOT Outcome replace_x(Machine *m, Number result) {
    m->last_x = m->x;
    return set_x(m, result);
}

HOT Outcome replace_x_and_drop(Machine *m, Number result) {
    m->y = m->z;
    m->z = m->t;
    return replace_x(m, result);
}

static Outcome replace_both(Machine *m, NumberPair result) {
    m->y = number_limit(result.y);
    return replace_x(m, result.x) == DONE && !number_overflows(result.y) ? DONE : DONE_OVERFLOWED;
}

HOT Outcome recall(Machine *m, Number value) {
    push(m, value);
    return DONE;
}

HOT Outcome without_lift(Machine *m) {
    m->lift = false;
    return DONE_LIFT_SET;
}

HOT Outcome enter(Machine *m) {
    m->lift = true;
    push(m, m->x);
    return without_lift(m);
}

HOT Outcome exchange_x(Machine *m, Number *other) {
    Number value = *other;
    *other = m->x;
    return set_x(m, value);
}

HOT Outcome roll_down(Machine *m) {
    Number y = m->y;
    m->y = m->z;
    m->z = m->t;
    m->t = m->x;
    return set_x(m, y);
}

HOT Outcome roll_up(Machine *m) {
    Number t = m->t;
    m->lift = true;
    push(m, t);
    return set_x(m, t);
}

/* A test skips from the keyboard too. */
HOT Outcome skip_unless(Machine *m, bool condition) {
    if (!condition)
        m->pointer = step_after(m->pointer);
    return DONE;
}

HOT Outcome test_flag(Machine *m, int flag) {
    bool was_set = m->modes.flags[flag];
    m->modes.flags[flag] = was_set && flag < FIRST_TEST_CLEARED_FLAG;
    return skip_unless(m, was_set);
}

/* The operand, or for (i) the whole part of |I|, which may be out of range. */
HOT uint32_t resolve(const Machine *m, int operand) {
    return operand == INDIRECT ? number_whole_part(m->registers[REGISTER_I]) : (uint32_t)operand;
}

HOT Outcome store_result(Machine *m, Number *cell, Number result) {
    if (number_overflows(result))
        return fail(m, FAULT_REGISTER_OVERFLOW);
    *cell = number_limit(result);
    return DONE;
}

HOT Outcome count(Machine *m, Number *cell, bool down) {
    *cell = number_add(*cell, (Number){E9, 0, down});
    return skip_unless(m, !number_is_below_one(*cell));
}

/* `op` is always a constant, so that only its own case is compiled in. */
HOT Outcome use_register(Machine *m, Op op, int operand) {
    uint32_t number = resolve(m, operand);
    if (operand == INDIRECT && number >= REGISTER_COUNT)
        return fail(m, FAULT_INDEX);
    Number *cell = &m->registers[number];
    switch (op) {
    case OP_RCL: return recall(m, *cell);
    case OP_STO: return *cell = m->x, DONE;
    case OP_STO_ADD: return store_result(m, cell, number_add(*cell, m->x));
    case OP_STO_SUBTRACT: return store_result(m, cell, number_subtract(*cell, m->x));
    case OP_STO_MULTIPLY: return store_result(m, cell, number_multiply(*cell, m->x));
    case OP_STO_DIVIDE:
        return m->x.mantissa ? store_result(m, cell, number_divide(*cell, m->x))
                             : fail(m, FAULT_DIVISION_BY_ZERO);
    default: return count(m, cell, op == OP_DSZ);
    }
}

static Outcome swap_banks(Machine *m) {
    for (int i = 0; i < REGISTER_S0; i++) {
        Number primary = m->registers[i];
        m->registers[i] = m->registers[REGISTER_S0 + i];
        m->registers[REGISTER_S0 + i] = primary;
    }
    return DONE;
}

static Outcome clear_registers(Machine *m) {
    for (int i = 0; i < REGISTER_COUNT; i++)
        if (!register_is_secondary(i))
            m->registers[i] = NUMBER_ZERO;
    return DONE;
}

static Outcome set_digits(Machine *m, int operand) {
    uint32_t digits = resolve(m, operand);
    if (digits > 9)
        return fail(m, FAULT_INDEX);
    m->modes.digits = (uint8_t)digits;
    return DONE_LIFT_SET;
}

static bool is_positive(Number x) {
    return x.mantissa && !x.negative;
}

static bool is_whole(Number x) {
    return !number_fraction(x).mantissa;
}

static Outcome power(Machine *m) {
    bool defined = m->y.mantissa ? !m->y.negative || is_whole(m->x) : is_positive(m->x);
    return defined ? replace_x_and_drop(m, number_power(m->y, m->x)) : fail(m, FAULT_POWER);
}

/* The minus zero that MEAN can leave in Y gets past the firmware's check, and it never ends. */
static Outcome percent_change(Machine *m) {
    if (m->y.mantissa)
        return replace_x(m, number_percent_change(m->y, m->x));
    return m->y.negative ? begin_wait(m, WAIT_FOREVER) : fail(m, FAULT_DIVISION_BY_ZERO);
}

static Outcome factorial(Machine *m) {
    return !m->x.negative && is_whole(m->x) ? replace_x(m, number_factorial(m->x))
                                            : fail(m, FAULT_FACTORIAL);
}

static Outcome logarithm(Machine *m, Number (*function)(Number)) {
    return is_positive(m->x) ? replace_x(m, function(m->x)) : fail(m, FAULT_LOGARITHM);
}

static Outcome arc(Machine *m, Number (*function)(Number, Angle)) {
    return number_is_greater(number_abs(m->x), NUMBER_ONE)
               ? fail(m, FAULT_ARC)
               : replace_x(m, function(m->x, m->modes.angle));
}

static Outcome accumulate(Machine *m, bool removing) {
    statistics_accumulate(m->registers, (NumberPair){m->x, m->y}, removing);
    replace_x(m, m->registers[SUM_N]);
    return without_lift(m);
}

/* Y is left as it comes, and is limited only when it reaches X. */
static Outcome mean(Machine *m) {
    if (!m->registers[SUM_N].mantissa)
        return fail(m, FAULT_TOO_FEW_POINTS);
    NumberPair means = statistics_mean(m->registers);
    m->y = means.y;
    return replace_x(m, means.x);
}

static Outcome deviation(Machine *m) {
    return number_is_greater(m->registers[SUM_N], NUMBER_ONE)
               ? replace_both(m, statistics_deviation(m->registers))
               : fail(m, FAULT_TOO_FEW_POINTS);
}

static Outcome arm_merge(Machine *m) {
    m->merge_armed = true;
    advance(m);
    return DONE_STOPPED;
}

static Outcome begin_pause(Machine *m) {
    m->showings += !m->paused;
    m->paused = m->lift = true;
    return DONE_STOPPED;
}

/* A loop's GTO has been here before, and needs no search. */
HOT Outcome jump(Machine *m, int label) {
    const KnownJump *known = &m->known_jumps[m->pointer];
    if (known->label_plus_one != label + 1 || !known->target)
        return go_to(m, label);
    m->microseconds += known->microseconds;
    jump_to(m, known->target);
    return DONE_MOVED;
}

HOT Outcome perform(Machine *m, const Step *step) {
    switch (step->op) {
    case OP_DIGIT: key_digit_into_x(m, step); return DONE;
    case OP_POINT:
    case OP_EEX: key_into_x(m, step); return DONE;
    case OP_CHS: change_sign(m, step); return DONE;
    case OP_SPACE: return DONE_LIFT_SET;
    case OP_MERGE: return arm_merge(m);

    case OP_ENTER: return enter(m);
    case OP_CLX: return m->x = NUMBER_ZERO, without_lift(m);
    case OP_SWAP: return exchange_x(m, &m->y);
    case OP_ROLL_DOWN: return roll_down(m);
    case OP_ROLL_UP: return roll_up(m);
    case OP_LAST_X: return recall(m, m->last_x);
    case OP_PI: return recall(m, NUMBER_PI);

    case OP_ADD: return replace_x_and_drop(m, number_add(m->y, m->x));
    case OP_SUBTRACT: return replace_x_and_drop(m, number_subtract(m->y, m->x));
    case OP_MULTIPLY: return replace_x_and_drop(m, number_multiply(m->y, m->x));
    case OP_DIVIDE:
        return m->x.mantissa ? replace_x_and_drop(m, number_divide(m->y, m->x))
                             : fail(m, FAULT_DIVISION_BY_ZERO);
    case OP_POWER: return power(m);
    case OP_ADD_HMS: return replace_x_and_drop(m, number_add_hms(m->y, m->x));

    case OP_RECIPROCAL:
        return m->x.mantissa ? replace_x(m, number_divide(NUMBER_ONE, m->x))
                             : fail(m, FAULT_DIVISION_BY_ZERO);
    case OP_SQUARE: return replace_x(m, number_multiply(m->x, m->x));
    case OP_SQRT:
        return m->x.negative ? fail(m, FAULT_NEGATIVE_ROOT) : replace_x(m, number_root(m->x));
    case OP_PERCENT: return replace_x(m, number_percent(m->y, m->x));
    case OP_PERCENT_CHANGE: return percent_change(m);
    case OP_FACTORIAL: return factorial(m);
    case OP_ABS: return replace_x(m, number_abs(m->x));
    case OP_INT: return replace_x(m, number_integer_part(m->x));
    case OP_FRAC: return replace_x(m, number_fraction(m->x));
    case OP_RND: return replace_x(m, display_round(m->x, &m->modes));
    case OP_LN: return logarithm(m, number_ln);
    case OP_EXP: return replace_x(m, number_exp(m->x));
    case OP_LOG: return logarithm(m, number_log);
    case OP_EXP10: return replace_x(m, number_exp10(m->x));
    case OP_SIN: return replace_x(m, number_sin(m->x, m->modes.angle));
    case OP_COS: return replace_x(m, number_cos(m->x, m->modes.angle));
    case OP_TAN: return replace_x(m, number_tan(m->x, m->modes.angle));
    case OP_ASIN: return arc(m, number_asin);
    case OP_ACOS: return arc(m, number_acos);
    case OP_ATAN: return replace_x(m, number_atan(m->x, m->modes.angle));
    case OP_TO_RADIANS: return replace_x(m, number_to_radians(m->x));
    case OP_TO_DEGREES: return replace_x(m, number_to_degrees(m->x));
    case OP_TO_HMS: return replace_x(m, number_to_hms(m->x));
    case OP_TO_HOURS: return replace_x(m, number_to_hours(m->x));

    case OP_TO_POLAR:
        return replace_both(m, number_to_polar((NumberPair){m->x, m->y}, m->modes.angle));
    case OP_TO_RECTANGULAR:
        return replace_both(m, number_to_rectangular((NumberPair){m->x, m->y}, m->modes.angle));
    case OP_MEAN: return mean(m);
    case OP_SDEV: return deviation(m);
    case OP_RCL_SIGMA:
        return replace_both(m, (NumberPair){m->registers[SUM_X], m->registers[SUM_Y]});
    case OP_SIGMA_PLUS: return accumulate(m, false);
    case OP_SIGMA_MINUS: return accumulate(m, true);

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
    case OP_IF_GT_0: return skip_unless(m, is_positive(m->x));
    case OP_IF_LT_0: return skip_unless(m, m->x.negative);
    case OP_IF_FLAG: return test_flag(m, step->operand);

    case OP_SF: return m->modes.flags[step->operand] = true, DONE;
    case OP_CF: return m->modes.flags[step->operand] = false, DONE;
    case OP_SWAP_I: return exchange_x(m, &m->registers[REGISTER_I]);
    case OP_SWAP_BANKS: return swap_banks(m);
    case OP_CLEAR_REGISTERS: return clear_registers(m);
    case OP_FORMAT: return m->modes.format = (Format)step->operand, DONE_LIFT_SET;
    case OP_ANGLE: return m->modes.angle = (Angle)step->operand, DONE;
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

/* `in_run` says that the machine is known to be running, and not paused. */
HOT Outcome execute(Machine *m, const Step *step, bool in_run) {
    if (step->entry == ENTRY_ENDS)
        m->entry.active = false;
    Outcome outcome = perform(m, step);
    if (outcome == DONE || outcome == DONE_OVERFLOWED)
        m->lift = true;
    if (outcome == DONE_OVERFLOWED) {
        m->pointer = is_active(m) ? step_after(m->pointer) : m->pointer;
        m->running = m->stepping = false;
    } else if (outcome <= DONE_LIFT_SET) {
        if (in_run && __builtin_expect(m->pointer < PROGRAM_STEPS, true))
            m->pointer++;
        else
            advance(m);
    }
    return outcome;
}

/* Any step cancels a MERGE before it, but for the PAUSE of a running program. */
void execute_step(Machine *machine, int code) {
    machine->merge_armed =
        machine->merge_armed && STEPS[code].op == OP_PAUSE && machine_can_run(machine);
    execute(machine, &STEPS[code], false);
}

/* Step 000 is no part of memory: what runs there is R0's sign and first digit, read as a code. */
void execute_at_pointer(Machine *machine) {
    Number r0 = machine->registers[0];
    int code = machine->pointer ? machine->program.codes[machine->pointer]
                                : (r0.negative ? 0x90 : 0) + (int)(r0.mantissa / E9);
    machine->last_keyed_step = machine->pointer;
    machine->steps++;
    machine->microseconds += UINT64_C(1000) * STEPS[code].milliseconds;
    execute_step(machine, code);
}

/* The hot loop. Gives the number of steps that it ran. */
static uint64_t run_burst(Machine *machine, uint64_t limit) {
    uint64_t milliseconds = 0, left = limit;
    while (left) {
        const Step *step = program_step(&machine->program, machine->pointer);
        milliseconds += step->milliseconds;
        left--;
        if (execute(machine, step, true) > DONE_MOVED)
            break;
    }
    machine->steps += limit - left;
    machine->microseconds += 1000 * milliseconds;
    return limit - left;
}

/* The rare cases go a step at a time, so that the hot loop need not look for them. */
void machine_run(Machine *machine, uint64_t limit) {
    while (limit && machine_can_run(machine)) {
        if (machine->pointer && !machine->merge_armed) {
            limit -= run_burst(machine, limit);
        } else {
            execute_at_pointer(machine);
            limit--;
        }
    }
    settle(machine);
}
