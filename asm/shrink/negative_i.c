/* Whether a program makes I negative for a jump through (i). Its own numbers are followed through
   the stack and the registers, roughly; those that the user gives are taken to do no harm. */
#include "asm/shrink/obstacles.h"

#include <math.h>
#include <stdlib.h>

/* An estimate is a float: about the number itself, or one of these. */
#define UNKNOWN NAN
#define SOME_NEGATIVE (-INFINITY)

enum {
    NO_CELL = -1,
    FIRST_REGISTER_CELL = LEVEL_COUNT,
    I_CELL = FIRST_REGISTER_CELL + REGISTER_I,
    CELLS = FIRST_REGISTER_CELL + REGISTER_COUNT,
};

enum { MOST_FLOAT_EXPONENT = 30 }; /* well within the range of a float */

/* The stack, and then the registers. */
typedef struct {
    bool is_reached;
    float cells[CELLS];
} Estimate;

typedef struct {
    const PlanFacts *facts;
    Estimate *at;             /* before each step */
    Estimate returning, idle; /* at any RTN; at any stop */
    bool has_news;            /* this pass has changed an estimate */
} LeastValueFinder;

static float either(float a, float b) {
    if (a == b)
        return a;
    return a < 0 || b < 0 ? SOME_NEGATIVE : UNKNOWN;
}

static void merge(LeastValueFinder *finder, Estimate *into, const Estimate *from) {
    if (!from->is_reached)
        return;
    for (int i = 0; i < CELLS; i++) {
        float old = into->cells[i];
        into->cells[i] = into->is_reached ? either(old, from->cells[i]) : from->cells[i];
        finder->has_news |= old != into->cells[i] && !(isnan(old) && isnan(into->cells[i]));
    }
    finder->has_news |= !into->is_reached;
    into->is_reached = true;
}

/* About what X holds after step `n`, which is a key of a number. */
static float keyed_value(const PlanFacts *facts, int n) {
    int first = n;
    while (facts->at[first].in_number)
        first--;
    NumberEntry entry = {0};
    for (int key = first; key <= n; key++)
        entry_take(&entry, plan_step(facts->plan, key));
    RegisterValue number = entry_value(&entry);
    double value = (double)number.mantissa / LEAST_MANTISSA;
    for (int i = 0; i < abs(number.exponent) && i < MOST_FLOAT_EXPONENT; i++)
        value = number.exponent < 0 ? value / 10 : value * 10;
    return (float)(number.negative ? -value : value);
}

static float plain_arithmetic(Op op, float y, float x) {
    switch (op) {
    case OP_ADD: return y + x;
    case OP_SUBTRACT: return y - x;
    case OP_MULTIPLY: return y * x;
    default: return x != 0 ? y / x : UNKNOWN;
    }
}

/* An unknown number that meets a negative one, or is taken from zero, may well be negative. */
static float arithmetic(Op op, float y, float x) {
    float result = plain_arithmetic(op, y, x);
    bool has_negative = y < 0 || (op == OP_SUBTRACT ? y == 0 : x < 0);
    return isnan(result) && has_negative ? SOME_NEGATIVE : result;
}

/* The cell of the step's register. Through (i) that is NO_CELL, unless I is known. */
static int cell_of(const Step *step, const float *cells) {
    if (step->operand != INDIRECT)
        return FIRST_REGISTER_CELL + step->operand;
    return cells[I_CELL] >= 0 && cells[I_CELL] < REGISTER_COUNT
               ? FIRST_REGISTER_CELL + (int)cells[I_CELL]
               : NO_CELL;
}

static float new_x(const PlanFacts *facts, int n, const float *cells) {
    const Step *step = plan_step(facts->plan, n);
    float x = cells[LEVEL_X];
    if (step_can_start_number(step) || (step->op == OP_CHS && facts->at[n].in_number))
        return keyed_value(facts, n);
    switch (step->op) {
    case OP_CHS: return isnan(x) || isinf(x) ? SOME_NEGATIVE : -x;
    case OP_CLX: return 0;
    case OP_RCL: return cell_of(step, cells) == NO_CELL ? UNKNOWN : cells[cell_of(step, cells)];
    case OP_SWAP_I: return cells[I_CELL];
    case OP_ADD:
    case OP_SUBTRACT:
    case OP_MULTIPLY:
    case OP_DIVIDE: return arithmetic(step->op, cells[LEVEL_Y], x);
    case OP_ABS:
    case OP_SQUARE:
    case OP_EXP:
    case OP_EXP10: return UNKNOWN;
    default: return x < 0 ? SOME_NEGATIVE : UNKNOWN;
    }
}

static void clear_primaries(float *registers) {
    for (int i = 0; i < REGISTER_COUNT; i++)
        if (!register_is_secondary(i))
            registers[i] = 0;
}

static void swap_banks(float *registers) {
    for (int i = 0; i < REGISTER_S0; i++) {
        float primary = registers[i];
        registers[i] = registers[REGISTER_S0 + i];
        registers[REGISTER_S0 + i] = primary;
    }
}

static void change_registers(const Step *step, float x, float *cells) {
    if (step->op == OP_SWAP_I)
        cells[I_CELL] = x;
    if (step->op == OP_CLEAR_REGISTERS)
        clear_primaries(cells + FIRST_REGISTER_CELL);
    if (step->op == OP_SWAP_BANKS)
        swap_banks(cells + FIRST_REGISTER_CELL);
    if (!op_takes_register(step->op) || step->op == OP_RCL || cell_of(step, cells) == NO_CELL)
        return;
    float *cell = &cells[cell_of(step, cells)];
    if (step->op == OP_STO)
        *cell = x;
    else if (step_can_skip(step))
        *cell += step->op == OP_ISZ ? 1 : -1;
    else
        *cell = arithmetic(arithmetic_of_store(step->op), *cell, x);
}

static Estimate estimate_after(const LeastValueFinder *finder, int n) {
    const Step *step = plan_step(finder->facts->plan, n);
    const StepFacts *at = &finder->facts->at[n];
    const float *before = finder->at[n].cells;
    StackMove move =
        stack_move(step, at->lift & LIFT_MAY_BE_ON && !(at->in_number && at->notices_number));
    Estimate after = finder->at[n];
    for (Level level = LEVEL_X; level < LEVEL_COUNT; level++)
        after.cells[level] = move.from[level] == LEVEL_NEW ? new_x(finder->facts, n, before)
                                                           : before[move.from[level]];
    change_registers(step, before[LEVEL_X], after.cells);
    return after;
}

static void go_on_from(LeastValueFinder *finder, int n) {
    const PlanFacts *facts = finder->facts;
    Op op = plan_op(facts->plan, n);
    Estimate after = estimate_after(finder, n);
    StepList targets;
    facts_targets(facts, n, &targets);
    for (int i = 0; i < targets.count; i++)
        merge(finder, &finder->at[targets.steps[i]], &after);
    for (int onward = facts_steps_onward(facts, n); onward; onward--)
        merge(finder, &finder->at[n + onward], targets.count ? &finder->returning : &after);
    if (op == OP_RTN && facts->at[n].depth)
        merge(finder, &finder->returning, &after);
    if (op == OP_RTN && facts->plan->steps[n].resumes)
        merge(finder, &finder->at[n + 1], &after);
    for (Level level = LEVEL_X; level < LEVEL_COUNT; level++)
        after.cells[level] = UNKNOWN;
    if (op == OP_RUN_STOP || (op == OP_RTN && facts->at[n].may_be_outermost))
        merge(finder, &finder->idle, &after);
}

int find_jump_by_negative_i(const PlanFacts *facts) {
    const Plan *plan = facts->plan;
    int last = plan->length + PLAN_PADDING, jump = NO_STEP;
    LeastValueFinder finder = {.facts = facts,
                               .at = allocate((1 + (size_t)last) * sizeof(Estimate)),
                               .idle.is_reached = true,
                               .has_news = true};
    for (int i = 0; i < CELLS; i++)
        finder.idle.cells[i] = UNKNOWN;
    while (finder.has_news && jump == NO_STEP) {
        finder.has_news = false;
        for (int n = 0; n <= last && jump == NO_STEP; n++) {
            if (n == 0 || plan->steps[n].is_entry)
                merge(&finder, &finder.at[n], &finder.idle);
            if (!finder.at[n].is_reached)
                continue;
            go_on_from(&finder, n);
            if (plan_jumps_by_i(plan, n) && finder.at[n].cells[I_CELL] < 0)
                jump = n;
        }
    }
    free(finder.at);
    return jump;
}
