/* From a block of formulas to steps: the search, stage by stage, or else the plain steps. */
#include "asm/formula/formula.h"

#include "asm/formula/estimate.h"
#include "asm/formula/plain.h"
#include "asm/formula/search.h"

/* A state's moves, and the time to judge each, both grow with the nodes. So that a step of any
   stage takes about the same work, a larger stage gets a narrower beam. */
enum { NARROWEST_BEAM = 9, WIDEST_BEAM = 90, BEAM_TIMES_NODES_SQUARED = 42000 };

/* Before a block is refused, the beam is made this many times wider. */
enum { LAST_WIDENING = 6 };

typedef struct {
    int widening;
    bool may_borrow;
} Effort;

static RegisterSet registers_in(const Expression *expression) {
    if (!expression)
        return 0;
    if (expression->kind == EXPRESSION_REGISTER)
        return 1U << expression->number;
    return registers_in(expression->operands[0]) | registers_in(expression->operands[1]);
}

RegisterSet formula_free_scratch(const Block *block) {
    RegisterSet scratch = block->scratch;
    for (int i = 0; i < block->count; i++) {
        const Formula *formula = &block->lines[i];
        scratch &= ~registers_in(formula->value);
        if (formula->target != NO_REGISTER)
            scratch &= ~(1U << formula->target);
    }
    return scratch;
}

static int beam_width(int nodes) {
    int width = BEAM_TIMES_NODES_SQUARED / (nodes * nodes);
    return width < NARROWEST_BEAM ? NARROWEST_BEAM : width > WIDEST_BEAM ? WIDEST_BEAM : width;
}

static int most_steps_for(const Stage *stage) {
    Estimator estimator;
    estimator_init(&estimator, stage);
    int cost = estimate(&estimator, &stage->start);
    return cost == HOPELESS ? 0 : 2 * cost / STEP_COST + 2 * STACK_LEVELS;
}

/* Steps that borrow a register are harder to follow, so they must be fewer to be chosen. */
static Found search_twice(const Stage *stage, Effort effort, Arena *arena) {
    int width = effort.widening * beam_width(stage->graph.count);
    SearchLimits limits = {.width = width / 3, .most_steps = most_steps_for(stage)};
    Found tidy = search_steps(stage, limits, arena);
    limits.width = width;
    limits.may_borrow = effort.may_borrow;
    limits.most_steps = tidy.steps.count ? tidy.steps.count - 1 : limits.most_steps;
    Found shorter = search_steps(stage, limits, arena);
    return shorter.steps.count ? shorter : tidy;
}

/* Appends the steps of the stage that `handover` begins, and moves it on to the next. */
static bool add_stage(const Block *block, Effort effort, Handover *handover, FormulaSteps *steps,
                      Arena *arena) {
    Arena stage_arena = {0};
    const Stage *stage = stage_new(block, handover, &stage_arena);
    bool is_idle = stage && !stage->result && stage_is_done(stage, &stage->start);
    Found found = {0};
    if (stage)
        found = is_idle ? (Found){.end = stage->start} : search_twice(stage, effort, &stage_arena);
    for (int i = 0; i < found.steps.count; i++)
        *ARRAY_ADD(arena, *steps) = found.steps.items[i];
    bool is_done = is_idle || found.steps.count;
    if (is_done)
        *handover = handover_after(stage, &found.end);
    arena_free(&stage_arena);
    return is_done;
}

/* It stops early at more steps than any unit may have, for the caller refuses those anyway. */
static CompiledBlock search_block(const Block *block, Effort effort, Arena *arena) {
    CompiledBlock compiled = {0};
    Handover handover = handover_at_start(block);
    while (handover.line < block->count && compiled.steps.count <= MOST_STEPS)
        if (!add_stage(block, effort, &handover, &compiled.steps, arena))
            return (CompiledBlock){.failed_line = handover.line};
    return compiled;
}

/* A formula that is too deep asks for scratch registers, even where a borrowed one might do. */
CompiledBlock formula_compile(const Block *block, Arena *arena) {
    Block usable = *block;
    usable.scratch = formula_free_scratch(block);
    Effort effort = {.widening = 1, .may_borrow = usable.scratch || !plain_is_too_deep(&usable)};
    CompiledBlock plain = plain_compile(&usable, arena),
                  found = search_block(&usable, effort, arena);
    effort.widening = LAST_WIDENING;
    if (!plain.steps.count && !found.steps.count)
        found = search_block(&usable, effort, arena);
    if (found.steps.count && (!plain.steps.count || found.steps.count < plain.steps.count))
        return found;
    if (plain.failed_line < found.failed_line)
        plain.failed_line = found.failed_line;
    return plain;
}
