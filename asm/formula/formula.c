/* From a block of formulas to steps: the search, stage by stage, or else the plain steps. */
#include "asm/formula/formula.h"

#include "asm/base/integers.h"
#include "asm/formula/estimate.h"
#include "asm/formula/plain.h"
#include "asm/formula/search.h"

#include <assert.h>

/* A state's moves, and the time to judge each, both grow with the nodes. So that a step of any
   stage takes about the same work, a larger stage gets a narrower beam. */
enum { NARROWEST_BEAM = 9, WIDEST_BEAM = 90, BEAM_TIMES_NODES_SQUARED = 42000 };

/* Before a block is refused, the beam is made this many times wider. */
enum { LAST_WIDENING = 6 };

/* The first search, which borrows no register, has a beam this many times narrower. */
enum { TIDY_NARROWING = 3 };

typedef struct {
    int widening;    /* how many times wider than usual the beam is */
    bool may_borrow; /* see moves_list() */
} Effort;

static RegisterSet registers_in(const Expression *expression) {
    if (!expression)
        return 0;
    if (expression->kind == EXPRESSION_REGISTER)
        return 1U << expression->number;
    return registers_in(expression->operands[0]) | registers_in(expression->operands[1]);
}

RegisterSet formula_free_scratch(const FormulaBlock *block) {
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
    return width < NARROWEST_BEAM ? NARROWEST_BEAM : lesser_of(width, WIDEST_BEAM);
}

/* Where the search gives up: at twice the estimate, and two steps more for each level of the
   stack. */
static int most_steps_for(const Stage *stage) {
    Estimator estimator;
    estimator_init(&estimator, stage);
    int cost = estimate(&estimator, &stage->start);
    return cost == HOPELESS ? 0 : 2 * cost / STEP_COST + 2 * STACK_LEVELS;
}

/* Steps that borrow a register are harder to follow, so they must be fewer to be chosen. */
static StageSteps search_twice(const Stage *stage, Effort effort, Arena *arena) {
    int width = effort.widening * beam_width(stage->graph.count);
    SearchLimits limits = {.width = width / TIDY_NARROWING, .most_steps = most_steps_for(stage)};
    StageSteps tidy = search_steps(stage, limits, arena);
    limits.width = width;
    limits.may_borrow = effort.may_borrow;
    if (tidy.steps.count)
        limits.most_steps = tidy.steps.count - 1;
    StageSteps shorter = search_steps(stage, limits, arena);
    return shorter.steps.count ? shorter : tidy;
}

/* Appends the stage's steps, and sets `handover` for the next. False if none are found. Only the
   last stage must have a step, for a block has at least one. */
static bool solve_stage(const Stage *stage, Effort effort, Handover *handover, FormulaSteps *steps,
                        Arena *arena) {
    if (!stage->result && stage_is_done(stage, &stage->start)) {
        *handover = handover_after(stage, &stage->start);
        return true;
    }
    Arena search_arena = {0};
    StageSteps found = search_twice(stage, effort, &search_arena);
    for (int i = 0; i < found.steps.count; i++)
        *ARRAY_ADD(arena, *steps) = found.steps.items[i];
    if (found.steps.count)
        *handover = handover_after(stage, &found.end);
    arena_free(&search_arena);
    return found.steps.count > 0;
}

static bool add_stage(const FormulaBlock *block, Effort effort, Handover *handover,
                      FormulaSteps *steps, Arena *arena) {
    Arena stage_arena = {0};
    const Stage *stage = stage_new(block, handover, &stage_arena);
    bool is_solved = stage && solve_stage(stage, effort, handover, steps, arena);
    arena_free(&stage_arena);
    return is_solved;
}

/* It stops early at more steps than any unit may have, for the caller refuses those anyway. */
static CompiledBlock search_block(const FormulaBlock *block, Effort effort, Arena *arena) {
    CompiledBlock compiled = {0};
    Handover handover = handover_at_start(block);
    while (handover.line < block->count && compiled.steps.count <= MOST_STEPS)
        if (!add_stage(block, effort, &handover, &compiled.steps, arena))
            return (CompiledBlock){.failed_line = handover.line};
    return compiled;
}

/* A formula that is too deep asks for scratch registers, even where a borrowed one might do. */
CompiledBlock formula_compile(const FormulaBlock *block, Arena *arena) {
    assert(block->count > 0);
    FormulaBlock usable = *block;
    usable.scratch = formula_free_scratch(block);
    Effort effort = {.widening = 1, .may_borrow = usable.scratch || !plain_is_too_deep(&usable)};
    CompiledBlock plain = plain_compile(&usable, arena);
    CompiledBlock found = search_block(&usable, effort, arena);
    if (!plain.steps.count && !found.steps.count) {
        effort.widening = LAST_WIDENING;
        found = search_block(&usable, effort, arena);
    }
    if (found.steps.count && (!plain.steps.count || found.steps.count < plain.steps.count))
        return found;
    if (plain.failed_line < found.failed_line)
        plain.failed_line = found.failed_line;
    return plain;
}
