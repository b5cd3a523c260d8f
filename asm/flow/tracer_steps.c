/* What one step adds to a trace. */
#include "asm/flow/tracer.h"

#include "asm/flow/step_kinds.h"

enum { MOST_LOOKED_THROUGH = 40 }; /* steps in one call */

static const RegisterValue ZERO = {0}, ONE = {.mantissa = LEAST_MANTISSA};

/* The steps of a constant have its name on the first. */
static const char *source_name(const Tracer *tracer) {
    int n = tracer->running;
    while (tracer->code->steps[n].goes_on && !tracer->code->steps[n].name)
        n--;
    return tracer->code->steps[n].name;
}

/* A constant lends its name only to its whole value, for more digits can follow it. */
static TracedValue *make_number(Tracer *tracer, RegisterValue number) {
    const Unit *unit = tracer->trace->unit;
    const char *text = source_name(tracer);
    const Name *name = text ? unit_find_name(unit, word_of(text), NAME_CONSTANT) : NULL;
    TracedValue *value = tracer_add_number(tracer, number);
    if (name && register_values_equal(name->literal.value, number) &&
        trace_can_use_name(unit, text)) {
        value->node.text = word_of(text);
        value->width = value->node.text.length;
    }
    return value;
}

const Expression *tracer_make(ExpressionMaker *maker, Expression node) {
    Tracer *tracer = (Tracer *)maker;
    if (node.kind == EXPRESSION_NUMBER)
        return &make_number(tracer, node.value)->node;
    if (node.kind == EXPRESSION_REGISTER)
        return &tracer_recall(tracer, node.number)->node;
    if (node.kind == EXPRESSION_LEVEL)
        return &tracer_add_value(tracer, (TracedValue){.node = node, .kind = VALUE_INITIAL})->node;
    if (setting_of(node.op) == SETTING_REGISTERS)
        tracer->removable_swap = NULL;
    return &tracer_add_operation(tracer, node)->node;
}

void tracer_move_stack(Tracer *tracer, const Step *step) {
    const TracedStack before = tracer->stack;
    LevelSet reads = symbolic_move(step, true, &before.symbolic.entry).reads;
    for (Level level = LEVEL_X; level < LEVEL_COUNT; level++) {
        if (reads >> level & 1) {
            tracer_level(tracer, level)->is_read = true;
            tracer_level(tracer, level)->last_use = tracer->step;
        }
    }
    symbolic_apply(&tracer->stack.symbolic, step, &tracer->maker);
    for (Level level = LEVEL_Y; before.lift_if && step_pushes(step) && level <= LEVEL_T; level++) {
        TracedValue *chosen = tracer_choose(tracer, before.lift_if, tracer_level(tracer, level),
                                            value_of(before.symbolic.levels[level]));
        tracer->stack.symbolic.levels[level] = &chosen->node;
    }
    if (step->lift != LIFT_KEPT)
        tracer->stack.lift_if = NULL;
}

TraceLine *tracer_pass_stack(Tracer *tracer, LineKind kind) {
    TraceLine *line = tracer_add_line(tracer, kind);
    for (Level level = LEVEL_X; level < LEVEL_COUNT; level++)
        line->values[level] = tracer_level(tracer, level);
    tracer->removable_swap = NULL;
    return line;
}

void tracer_doubt_lift(Tracer *tracer) {
    tracer->stack.lift_if = tracer_add_leaf(tracer, VALUE_STATE, SETTING_LIFT, "lift");
}

/* Nothing is known after a call with branches, nor after the user has had the keyboard. */
static void hand_over(Tracer *tracer, LineKind kind) {
    TraceLine *line = tracer_pass_stack(tracer, kind);
    tracer_forget(tracer, EVERY_REGISTER);
    for (Setting setting = 0; setting < SETTING_COUNT; setting++)
        if (setting != SETTING_NONE)
            tracer_change(tracer, setting);
    for (Level level = LEVEL_X; level < LEVEL_COUNT; level++) {
        Expression node = {.kind = EXPRESSION_NAME, .number = (int)level};
        line->results[level] =
            tracer_add_value(tracer, (TracedValue){.node = node, .kind = VALUE_GIVEN});
        tracer->stack.symbolic.levels[level] = &line->results[level]->node;
    }
}

/* How many steps the GSB at `n` runs, if they have no branch or stop and lose no return. Otherwise,
   more than `room`. */
static int length_of_call(const Tracer *tracer, int n, int depth, int room) {
    const StepList *targets = &tracer->trace->targets[n];
    if (depth == RETURN_DEPTH || tracer->trace->too_deep.has[n] ||
        code_step(tracer->code, n)->operand == INDIRECT || !targets->count)
        return room + 1;
    int m = targets->steps[0];
    for (int length = 1; length <= room; length++) {
        const Step *step = code_step(tracer->code, m);
        if (step->op == OP_RTN)
            return length;
        if (step_can_skip(step) || step->op == OP_GTO || step_awaits_keys(step))
            break;
        if (step->op == OP_GSB)
            length += length_of_call(tracer, m, depth + 1, room - length);
        m = code_after(tracer->code, m);
    }
    return room + 1;
}

/* A short, straight subroutine is looked through: traced as if it stood in place of its GSB. */
static void call(Tracer *tracer, int n) {
    if (length_of_call(tracer, n, 0, MOST_LOOKED_THROUGH) > MOST_LOOKED_THROUGH) {
        hand_over(tracer, LINE_CALL);
        tracer->banks = tracer->all_banks.before[code_after(tracer->code, n)];
        return;
    }
    int m = tracer->trace->targets[n].steps[0];
    for (; code_step(tracer->code, m)->op != OP_RTN; m = code_after(tracer->code, m))
        tracer_run(tracer, m);
    tracer_move_stack(tracer, code_step(tracer->code, m));
}

static TraceLine *add_action(Tracer *tracer, const char *text) {
    TraceLine *line = tracer_add_line(tracer, LINE_ACTION);
    line->text = text;
    return line;
}

/* For a step that works on whichever registers are primary just now. */
static TraceLine *add_register_action(Tracer *tracer, const char *text, RegisterSet changed) {
    TraceLine *line = add_action(tracer, text);
    tracer->removable_swap = NULL;
    tracer_forget(tracer, changed);
    return line;
}

static void accumulate(Tracer *tracer, const Step *step) {
    RegisterSet sums = (2U << SUM_N) - (1U << SUM_X);
    TraceLine *line = add_register_action(tracer, step->name, sums);
    line->values[0] = tracer_level(tracer, LEVEL_X);
    line->values[1] = tracer_level(tracer, LEVEL_Y);
}

static void print_stack(Tracer *tracer) {
    TraceLine *line = add_action(tracer, "print");
    for (Level level = LEVEL_X; level <= LEVEL_T; level++)
        line->values[LEVEL_T - level] = tracer_level(tracer, level);
}

static void change_flag(Tracer *tracer, const Step *step) {
    const char *name = trace_flag_name(tracer->trace->unit, step->operand, source_name(tracer));
    const char *verb = step->op == OP_SF ? "set" : "clear";
    add_action(tracer, arena_printf(&tracer->trace->arena, "%s %s", verb, name));
    tracer_change(tracer, SETTING_FLAGS);
}

static void change_mode(Tracer *tracer, const Step *step) {
    add_action(tracer, step->name);
    tracer_change(tracer, step->op == OP_ANGLE ? SETTING_ANGLE : SETTING_DISPLAY);
}

static TracedValue *compare(Tracer *tracer, Op test, TracedValue *a, TracedValue *b) {
    Expression node = {.kind = EXPRESSION_NAME, .op = test};
    return tracer_add_value(tracer,
                            (TracedValue){.node = node, .kind = VALUE_COMPARISON, .parts = {a, b}});
}

static TracedValue *operate(Tracer *tracer, Op op, const TracedValue *a, const TracedValue *b) {
    Expression node = {.kind = EXPRESSION_OPERATION, .op = op};
    node.operands[0] = &a->node;
    node.operands[1] = b ? &b->node : NULL;
    return tracer_add_operation(tracer, node);
}

/* The condition under which ISZ and DSZ do not skip: abs(counter) >= 1. */
static TracedValue *is_not_run_out(Tracer *tracer, const TracedValue *counter) {
    TracedValue *size = operate(tracer, OP_ABS, counter, NULL);
    return tracer_not(tracer, compare(tracer, OP_IF_LT_0, size, tracer_add_number(tracer, ONE)));
}

/* Through (i) the counter may be I itself, so the test is worked out before the count changes. */
static TracedValue *count(Tracer *tracer, const Step *step) {
    bool goes_up = step->op == OP_ISZ, was_counting_up = tracer->index_counts_up;
    TracedValue *one = tracer_add_number(tracer, ONE), *condition = NULL;
    if (step->operand == INDIRECT) {
        TracedValue *counter = tracer_recall(tracer, INDIRECT);
        condition =
            is_not_run_out(tracer, operate(tracer, goes_up ? OP_ADD : OP_SUBTRACT, counter, one));
    }
    tracer_store(tracer, step->operand, goes_up ? OP_STO_ADD : OP_STO_SUBTRACT, one);
    tracer->index_counts_up = was_counting_up && goes_up && step->operand != INDIRECT;
    return condition;
}

static TracedValue *test_flag(Tracer *tracer, const Step *step, ValueKind kind, Setting setting) {
    const char *name = trace_flag_name(tracer->trace->unit, step->operand, source_name(tracer));
    return tracer_add_leaf(tracer, kind, setting, name);
}

TracedValue *tracer_condition(Tracer *tracer, const Step *step) {
    if (!step_can_skip(step))
        return NULL;
    if (step->op == OP_IF_FLAG)
        return test_flag(tracer, step, VALUE_STATE, SETTING_FLAGS);
    if (op_takes_register(step->op))
        return tracer->index_counts_up ? NULL
                                       : is_not_run_out(tracer, tracer_recall(tracer, REGISTER_I));
    TracedValue *other = step->stack == EFFECT_READS_XY ? tracer_level(tracer, LEVEL_Y)
                                                        : tracer_add_number(tracer, ZERO);
    return compare(tracer, step->op, tracer_level(tracer, LEVEL_X), other);
}

static void clear_both_banks(Tracer *tracer, const Step *step) {
    if (step->op == OP_SWAP_BANKS)
        add_register_action(tracer, "clear all registers", EVERY_REGISTER);
    else
        tracer_forget(tracer, EVERY_REGISTER);
}

/* What a step does besides moving the stack, and before that. */
static void act(Tracer *tracer, const Step *step) {
    const RegisterSet secondaries = (1U << REGISTER_A) - (1U << REGISTER_S0);
    TracedValue *x = tracer_level(tracer, LEVEL_X);
    switch (step->op) {
    case OP_STO:
    case OP_STO_ADD:
    case OP_STO_SUBTRACT:
    case OP_STO_MULTIPLY:
    case OP_STO_DIVIDE: tracer_store(tracer, step->operand, step->op, x); break;
    case OP_SIGMA_PLUS:
    case OP_SIGMA_MINUS: accumulate(tracer, step); break;
    case OP_SWAP_BANKS: tracer_swap_banks(tracer); break;
    case OP_CLEAR_REGISTERS:
        add_register_action(tracer, step->name, EVERY_REGISTER & ~secondaries);
        break;
    case OP_PRINT_REGISTERS:
    case OP_WRITE_DATA: add_register_action(tracer, step->name, 0); break;
    case OP_SF:
    case OP_CF: change_flag(tracer, step); break;
    case OP_ANGLE:
    case OP_FORMAT:
    case OP_DSP: change_mode(tracer, step); break;
    case OP_PRINT_X: add_action(tracer, "print")->values[0] = x; break;
    case OP_PRINT_STACK: print_stack(tracer); break;
    case OP_SPACE:
    case OP_MERGE: add_action(tracer, step->name); break;
    case OP_GTO: tracer_pass_stack(tracer, LINE_JUMP); break;
    case OP_RTN: tracer_pass_stack(tracer, LINE_RETURN); break;
    default: break;
    }
}

TracedValue *tracer_run(Tracer *tracer, int n) {
    const Step *step = code_step(tracer->code, n);
    TracedValue *x = tracer_level(tracer, LEVEL_X);
    tracer->running = n;
    if (tracer->all_banks.clearing_both.has[n])
        clear_both_banks(tracer, step);
    else
        act(tracer, step);
    tracer_move_stack(tracer, step);
    switch (step->op) {
    case OP_SWAP_I: tracer_store(tracer, REGISTER_I, OP_STO, x); return NULL;
    case OP_GSB: call(tracer, n); return NULL;
    case OP_PAUSE: hand_over(tracer, LINE_STOP); return NULL;
    case OP_RUN_STOP:
        hand_over(tracer, LINE_STOP);
        tracer_doubt_lift(tracer);
        return NULL;
    case OP_ISZ:
    case OP_DSZ: return count(tracer, step);
    default:
        return step_tests_and_clears_flag(step)
                   ? test_flag(tracer, step, VALUE_TAKEN_FLAG, SETTING_NONE)
                   : NULL;
    }
}
