/* The search for a shorter equivalent of a straight run: depth first, ever deeper, and cut off by
   an estimate of the steps that are still needed (IDA*: Korf, 1985). */
#include "asm/shrink/run.h"

#include <string.h>

enum { MOST_CHOICES = 48, MOST_DEPTH = MOST_RUN_MOVES };

/* Costs, in steps. NEVER is more than any run's length. */
enum { COST_OF_IMPLIED_NUMBER = 2, NEVER = 100 };

static const Op STACK_MOVES[] = {OP_ENTER,  OP_SWAP, OP_ROLL_DOWN, OP_ROLL_UP,
                                 OP_LAST_X, OP_CHS,  OP_CLX};

typedef struct {
    StraightRun *run;
    const StepFacts *after;
    int effort;
    int choice_count, key_count;
    RunMove choices[MOST_CHOICES];
    PlanStep keys[2 * MOST_CHOICES]; /* the steps of choices that the run itself does not have */
    TermSet must_do;                 /* the results that can fail */
    int cost[MOST_TERMS];            /* of making each, once its operands are at hand */
    int depth;
    const RunMove *path[MOST_DEPTH];
} RunSearch;

static void add_choice(RunSearch *search, RunMove move) {
    for (int i = 0; i < search->choice_count; i++) {
        const RunMove *other = &search->choices[i];
        if (other->number == move.number && other->count == move.count &&
            other->steps->code == move.steps->code)
            return;
    }
    if (search->choice_count < MOST_CHOICES)
        search->choices[search->choice_count++] = move;
}

static void add_keys(RunSearch *search, const uint8_t *codes, int count, RunValue number) {
    if (search->key_count + count > COUNT_OF(search->keys))
        return;
    add_choice(search, (RunMove){search->keys + search->key_count, count, number});
    for (int i = 0; i < count; i++)
        search->keys[search->key_count++] = (PlanStep){.code = codes[i]};
}

static void add_step(RunSearch *search, Op op, int operand) {
    int code = step_code(op, operand);
    if (code != NO_CODE)
        add_keys(search, &(uint8_t){(uint8_t)code}, 1, NO_RUN_VALUE);
}

/* Gives the cost of the number that is term `index`. One that the run only implies, or has only as
   a negative, becomes a choice if it is one digit. */
static int add_number(RunSearch *search, int index) {
    const StraightRun *run = search->run;
    int keys = NEVER;
    for (int i = 0; i < run->move_count; i++)
        if (value_bit(run->moves[i].number) >> index & 1 && run->moves[i].count < keys)
            keys = run->moves[i].count;
    for (int digit = 0; digit <= 9; digit++) {
        if (value_is(&run->values, value_of_term(index), digit, 0)) {
            add_keys(search, &(uint8_t){(uint8_t)step_code(OP_DIGIT, digit)}, 1,
                     value_of_term(index));
            return 1;
        }
    }
    return keys == NEVER ? COST_OF_IMPLIED_NUMBER : keys;
}

static void add_operation(RunSearch *search, const Term *term) {
    if (!op_takes_register(term->op))
        add_step(search, term->op, 0);
    if (term->op == OP_ADD)
        add_step(search, OP_SUBTRACT, 0);
    if (term->op == OP_MULTIPLY && term->x == term->y)
        add_step(search, OP_SQUARE, 0);
}

/* Whether the register ends up as the result of arithmetic on what it held. */
static bool is_accumulated(const StraightRun *run, int slot) {
    const Term *term = &run->values.terms[value_term(run->end.registers[slot])];
    return (value_bit(term->x) | value_bit(term->y)) & value_bit(run->start.registers[slot]);
}

static void list_choices(RunSearch *search) {
    const StraightRun *run = search->run;
    for (int i = 0; i < run->move_count; i++)
        add_choice(search, run->moves[i]);
    for (int i = 0; i < run->values.count; i++) {
        const Term *term = &run->values.terms[i];
        switch (term->kind) {
        case TERM_UNKNOWN: search->cost[i] = NEVER; break;
        case TERM_NUMBER: search->cost[i] = add_number(search, i); break;
        case TERM_RESULT:
            search->cost[i] = 1;
            add_operation(search, term);
            break;
        }
        search->must_do |= (TermSet)term_can_fail(term) << i;
    }
    for (int i = 0; i < COUNT_OF(STACK_MOVES); i++)
        add_step(search, STACK_MOVES[i], 0);
    for (int slot = 0; slot < run->register_count; slot++) {
        if (run->registers[slot] == REGISTER_I)
            add_step(search, OP_SWAP_I, 0);
        /* This leans on the order of Op. */
        for (Op op = OP_STO_ADD; is_accumulated(run, slot) && op <= OP_STO_DIVIDE; op++)
            add_step(search, op, run->registers[slot]);
    }
}

/* `terms` must not be empty. */
static int last_term_of(TermSet terms) {
    return MOST_TERMS - 1 - __builtin_clz(terms);
}

/* A guess at the steps from `state` to the goal. One that is too high only loses a saving. */
static int steps_needed(const RunSearch *search, const RunState *state) {
    const StraightRun *run = search->run;
    TermSet wanted = search->must_do & ~state->done, on_stack = 0, stored = 0;
    int steps = 0;
    for (Level level = LEVEL_X; level < LEVEL_COUNT; level++) {
        on_stack |= value_bit(state->stack[level]);
        if (search->after->live >> level & 1)
            wanted |= value_bit(run->end.stack[level]);
    }
    for (int slot = 0; slot < run->register_count; slot++) {
        stored |= value_bit(state->registers[slot]);
        if (state->registers[slot] != run->end.registers[slot]) {
            wanted |= value_bit(run->end.registers[slot]);
            /* Storage arithmetic needs no STO, and saves the RCL that is counted below. */
            steps += is_accumulated(run, slot) ? -1 : 1;
        }
    }
    wanted &= ~on_stack;
    while (wanted) {
        int i = last_term_of(wanted);
        const Term *term = &run->values.terms[i];
        bool is_stored = stored >> i & 1;
        steps += is_stored ? 1 : search->cost[i];
        wanted ^= (TermSet)1 << i;
        if (!is_stored)
            wanted |= (value_bit(term->x) | value_bit(term->y)) & ~on_stack;
    }
    return steps;
}

static bool is_goal(const RunSearch *search, const RunState *state) {
    const RunState *end = &search->run->end;
    const StepFacts *after = search->after;
    for (Level level = LEVEL_X; level < LEVEL_COUNT; level++)
        if (after->live >> level & 1 && state->stack[level] != end->stack[level])
            return false;
    return memcmp(state->registers, end->registers, sizeof end->registers) == 0 &&
           !(search->must_do & ~state->done) &&
           (!after->notices_lift || state->lift == end->lift) &&
           (!after->notices_number || state->keying == KEYING_NOTHING);
}

static bool reach_goal(RunSearch *search, const RunState *state, int steps_left) {
    if (is_goal(search, state))
        return true;
    if (!steps_left || search->depth == MOST_DEPTH || steps_needed(search, state) > steps_left)
        return false;
    for (int i = 0; i < search->choice_count && search->effort > 0; i++) {
        const RunMove *move = &search->choices[i];
        RunState next = *state;
        search->effort--;
        if (move->count > steps_left || !run_play(search->run, &next, move))
            continue;
        search->path[search->depth++] = move;
        if (reach_goal(search, &next, steps_left - move->count))
            return true;
        search->depth--;
    }
    return false;
}

/* Where the run has the same step further on, that is the one taken, so that it stays in place. */
static void write_path(const RunSearch *search, Replacement *found) {
    const StraightRun *run = search->run;
    found->count = 0;
    for (int i = 0, unused = 0; i < search->depth; i++) {
        const RunMove *move = search->path[i];
        for (int j = unused; move->number == NO_RUN_VALUE && j < run->move_count; j++) {
            if (run->moves[j].steps->code == move->steps->code) {
                move = &run->moves[j];
                unused = j + 1;
                break;
            }
        }
        memcpy(found->steps + found->count, move->steps, (size_t)move->count * sizeof(PlanStep));
        found->count += move->count;
    }
}

bool run_search(StraightRun *run, const StepFacts *after, int *effort, Replacement *found) {
    RunSearch search = {.run = run, .after = after, .effort = *effort};
    bool is_found = false;
    run->values.is_closed = true;
    list_choices(&search);
    for (int steps = 0; steps < run->length && !is_found; steps++)
        is_found = reach_goal(&search, &run->start, steps);
    run->values.is_closed = false;
    *effort = search.effort;
    write_path(&search, found);
    return is_found;
}
