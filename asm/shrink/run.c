/* A straight run of steps, played on values in place of numbers. */
#include "asm/shrink/run.h"

#include "asm/shrink/rewrites.h"

void run_begin(StraightRun *run, const PlanFacts *facts, int n) {
    run->register_count = 0;
    run->move_count = 0;
    run->length = 0;
    run->values.count = 0;
    run->values.is_closed = false;
    run->start = (RunState){.lift = (uint8_t)facts->at[n].lift,
                            .keying = facts->at[n].in_number ? KEYING_UNKNOWN : KEYING_NOTHING};
    for (Level level = LEVEL_X; level < LEVEL_COUNT; level++)
        run->start.stack[level] = (int8_t)value_unknown(&run->values);
    run->end = run->start;
}

static int register_of(const Step *step) {
    if (step->op == OP_SWAP_I)
        return REGISTER_I;
    return op_takes_register(step->op) ? step->operand : NO_REGISTER;
}

/* `register_count` if the run does not have the register. */
static int slot_of(const StraightRun *run, int number) {
    int slot = 0;
    while (slot < run->register_count && run->registers[slot] != number)
        slot++;
    return slot;
}

static bool add_register(StraightRun *run, int number) {
    int slot = slot_of(run, number);
    if (number == NO_REGISTER || slot < run->register_count)
        return true;
    RunValue value = value_unknown(&run->values);
    if (slot == MOST_RUN_REGISTERS || value == NO_RUN_VALUE)
        return false;
    run->registers[run->register_count++] = number;
    run->start.registers[slot] = (int8_t)value;
    run->end.registers[slot] = (int8_t)value;
    return true;
}

/* This leans on the order of Op. */
static bool is_arithmetic(const Step *step) {
    bool works_on_stack = step->op == OP_CHS || (step->op >= OP_ENTER && step->op <= OP_TO_HOURS);
    bool works_on_register = step->op == OP_RCL || op_is_store(step->op);
    return works_on_stack || step->op == OP_SWAP_I ||
           (works_on_register && step->operand != INDIRECT);
}

bool run_extend(StraightRun *run, const PlanFacts *facts, int n) {
    const Step *step = plan_step(facts->plan, n);
    RegisterValue number;
    int keys = number_at(facts, n, &number);
    RunMove move = {facts->plan->steps + n, keys ? keys : 1, NO_RUN_VALUE};
    if (run->move_count == MOST_RUN_MOVES || keys > MOST_LITERAL_STEPS)
        return false;
    if (keys) {
        move.number = value_of_number(&run->values, number);
        if (move.number == NO_RUN_VALUE)
            return false;
    } else if (!is_arithmetic(step) || !add_register(run, register_of(step))) {
        return false;
    }
    run->moves[run->move_count++] = move;
    run->length += move.count;
    return run_play(run, &run->end, &move);
}

/* NO_RUN_VALUE while an earlier result that can show Error is not yet worked out: if this one came
   first, its overflow could hide that Error. */
static RunValue work_out(StraightRun *run, RunState *state, Op op, RunValue y, RunValue x) {
    RunValue value = value_of_result(&run->values, op, y, x);
    if (value == NO_RUN_VALUE || run->values.terms[value_term(value)].kind != TERM_RESULT)
        return value;
    for (int i = LEVEL_COUNT; i < value_term(value); i++)
        if (!(state->done >> i & 1) && term_can_fail(&run->values.terms[i]))
            return NO_RUN_VALUE;
    state->done |= value_bit(value);
    return value;
}

static RunValue value_in_x(const RunState *state) {
    return state->stack[LEVEL_X];
}

/* Storage arithmetic shows Error where the stack's would overflow, so it is an operation of its
   own. It may take the place of the stack's, but not the other way about. */
static RunValue stored_value(StraightRun *run, RunState *state, Op op, RunValue held) {
    RunValue x = value_in_x(state);
    if (op == OP_STO || op == OP_SWAP_I)
        return x;
    RunValue value = work_out(run, state, op, held, x);
    if (value != NO_RUN_VALUE || !run->values.is_closed)
        return value;
    return work_out(run, state, arithmetic_of_store(op), held, x);
}

/* What the step leaves in X, if that is new. */
static RunValue new_x(StraightRun *run, RunState *state, const Step *step) {
    RunValue x = value_in_x(state);
    switch (step->stack) {
    case EFFECT_NEGATE: return run_value_negated(&run->values, x);
    case EFFECT_CLEAR: return value_of_number(&run->values, (RegisterValue){0});
    case EFFECT_UNARY: return work_out(run, state, step->op, NO_RUN_VALUE, x);
    case EFFECT_BINARY:
    case EFFECT_KEEPS_Y: return work_out(run, state, step->op, state->stack[LEVEL_Y], x);
    default: break;
    }
    if (step->op == OP_PI)
        return value_of_result(&run->values, OP_PI, NO_RUN_VALUE, NO_RUN_VALUE);
    if (register_of(step) == NO_REGISTER)
        return x;
    int8_t *cell = &state->registers[slot_of(run, register_of(step))];
    RunValue held = (RunValue)*cell;
    if (step->op != OP_RCL)
        *cell = (int8_t)stored_value(run, state, step->op, held);
    return *cell == NO_RUN_VALUE ? NO_RUN_VALUE : held;
}

static OpenNumber keying_after(const RunState *state, const RunMove *move) {
    if (move->number == NO_RUN_VALUE)
        return step_keeps_entry(&STEPS[move->steps->code]) ? state->keying : KEYING_NOTHING;
    for (int i = 0; i < move->count; i++)
        if (STEPS[move->steps[i].code].op == OP_EEX)
            return KEYING_UNKNOWN;
    return KEYING_MANTISSA;
}

bool run_play(StraightRun *run, RunState *state, const RunMove *move) {
    const Step *step = &STEPS[move->steps->code];
    bool is_number = move->number != NO_RUN_VALUE;
    if (step_pushes(step) && state->lift == LIFT_MAY_BE_EITHER)
        return false;
    if (is_number && state->keying != KEYING_NOTHING)
        return false;
    if (step->op == OP_CHS && state->keying == KEYING_UNKNOWN)
        return false;
    RunValue made = is_number ? move->number : new_x(run, state, step);
    if (made == NO_RUN_VALUE)
        return false;
    StackMove effect = stack_move(step, state->lift == LIFT_MAY_BE_ON);
    RunState before = *state;
    for (Level level = LEVEL_X; level < LEVEL_COUNT; level++)
        state->stack[level] =
            (int8_t)(effect.from[level] == LEVEL_NEW ? made : before.stack[effect.from[level]]);
    state->lift = lift_after(step, true) ? LIFT_MAY_BE_ON : LIFT_MAY_BE_OFF;
    state->keying = (uint8_t)keying_after(&before, move);
    return true;
}
