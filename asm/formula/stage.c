/* Cutting a block into stages, and the goals of each. */
#include "asm/formula/stage.h"

/* A stage takes no further line that would bring it past this. */
enum { COMFORTABLE_NODES = 40 };

LevelSet expression_levels(const Expression *expression) {
    if (!expression)
        return 0;
    if (expression->kind == EXPRESSION_LEVEL)
        return (LevelSet)(1U << expression->number);
    return expression_levels(expression->operands[0]) | expression_levels(expression->operands[1]);
}

Handover handover_at_start(const FormulaBlock *block) {
    Handover handover = {.keying = block->before};
    for (int level = LEVEL_X; level <= LEVEL_T; level++)
        handover.levels[level] = (CarriedValue){NODE_LEVEL, level};
    return handover;
}

static CarriedValue carried_as(const ValueGraph *graph, GraphValue value) {
    const Node *node = &graph->nodes[value_node(value)];
    if (node->kind == NODE_LEVEL && !value_is_negated(value))
        return (CarriedValue){NODE_LEVEL, node->number};
    for (int number = 0; value && number < REGISTER_COUNT; number++)
        if (graph->registers[number] == value)
            return (CarriedValue){NODE_REGISTER, number};
    return (CarriedValue){NODE_NONE, 0};
}

Handover handover_after(const Stage *stage, const SearchState *end) {
    Handover handover = {.line = stage->end_line, .keying = end->keying};
    for (int level = 0; level < LEVEL_COUNT; level++)
        handover.levels[level] = carried_as(&stage->graph, end->levels[level]);
    for (int i = 0; i < stage->cell_count && !stage->cells[i].goal; i++)
        handover.scratch[i] = carried_as(&stage->graph, end->cells[i]);
    return handover;
}

int stage_cell_of(const Stage *stage, int number) {
    for (int i = 0; i < stage->cell_count; i++)
        if (stage->cells[i].number == number)
            return i;
    return NOT_IN_STAGE;
}

/* Adds the line at `stage->end_line`, unless there is no room for it. A first line may be larger
   than is comfortable. Until drop_needless_trials(), `trial_count` is the number of lines. */
static bool take_line(Stage *stage, const Formula *formula, int most_cells) {
    bool has_target = formula->target != NO_REGISTER;
    int cell = has_target ? stage_cell_of(stage, formula->target) : NOT_IN_STAGE;
    if (stage->trial_count == MOST_STAGE_LINES ||
        (has_target && cell == NOT_IN_STAGE && stage->cell_count == most_cells))
        return false;
    ValueGraph graph = stage->graph;
    GraphValue value = graph_add_line(&graph, formula, stage->end_line);
    if (graph.is_full || (stage->trial_count && graph.count > COMFORTABLE_NODES))
        return false;
    stage->graph = graph;
    stage->result = value;
    if (has_target) {
        value = graph.registers[formula->target];
        if (cell == NOT_IN_STAGE)
            cell = stage->cell_count++;
        stage->cells[cell] =
            (StageCell){.number = formula->target, .goal = value, .line = stage->end_line};
    }
    stage->trials[stage->trial_count++] = value;
    stage->end_line++;
    return true;
}

static void keep_levels_for_later(Stage *stage, const FormulaBlock *block) {
    LevelSet later = 0;
    for (int line = stage->end_line; line < block->count; line++)
        later |= expression_levels(block->lines[line].value);
    for (Level level = LEVEL_X; level <= LEVEL_T; level++)
        if (later >> level & 1)
            stage->kept[stage->kept_count++] = graph_level(&stage->graph, level);
}

static bool goes_into(const Stage *stage, GraphValue part, GraphValue whole) {
    return node_set_has(&stage->facts[value_node(whole)].made_from, value_node(part));
}

/* Every line began as a trial. Those that a goal is made from will be computed anyway. */
static void drop_needless_trials(Stage *stage) {
    int count = 0;
    for (int i = 0; i < stage->trial_count; i++) {
        GraphValue trial = stage->trials[i];
        bool is_needless =
            !stage->graph.nodes[value_node(trial)].x || goes_into(stage, trial, stage->result);
        for (int cell = 0; cell < stage->cell_count; cell++)
            is_needless = is_needless || goes_into(stage, trial, stage->cells[cell].goal);
        if (!is_needless)
            stage->trials[count++] = trial;
    }
    stage->trial_count = count;
}

static SearchState start_of(const Stage *stage, const Handover *handover) {
    SearchState state = {.keying = handover->keying};
    for (int level = 0; level < LEVEL_COUNT; level++) {
        CarriedValue carried = handover->levels[level];
        state.levels[level] = graph_find_input(&stage->graph, carried.kind, carried.number);
    }
    for (int i = 0; i < stage->cell_count; i++) {
        const StageCell *cell = &stage->cells[i];
        CarriedValue carried =
            cell->goal ? (CarriedValue){NODE_REGISTER, cell->number} : handover->scratch[i];
        state.cells[i] = graph_find_input(&stage->graph, carried.kind, carried.number);
    }
    return state;
}

Stage *stage_new(const FormulaBlock *block, const Handover *handover, Arena *arena) {
    Stage *stage = arena_allocate(arena, sizeof *stage);
    stage->graph = graph_new();
    stage->end_line = handover->line;
    stage->may_leave_number_open = block->may_leave_number_open;
    for (int number = 0; number < REGISTER_COUNT && stage->cell_count < MOST_SCRATCH; number++)
        if (block->scratch >> number & 1)
            stage->cells[stage->cell_count++].number = number;
    int most_cells = stage->cell_count + MOST_TARGETS;
    while (stage->end_line < block->count &&
           take_line(stage, &block->lines[stage->end_line], most_cells))
        continue;
    if (stage->end_line < block->count)
        stage->result = NO_VALUE;
    keep_levels_for_later(stage, block);
    if (stage->end_line == handover->line || stage->graph.is_full)
        return NULL;
    stage_find_facts(stage, arena);
    drop_needless_trials(stage);
    stage->start = start_of(stage, handover);
    return stage;
}

/* Whether `value` is in the stack or in a scratch register, for a later stage to find. */
static bool keeps(const Stage *stage, const SearchState *state, GraphValue value) {
    for (int level = LEVEL_X; level <= LEVEL_T; level++)
        if (state->levels[level] == value)
            return true;
    for (int i = 0; i < stage->cell_count; i++)
        if (state->cells[i] == value && !stage->cells[i].goal)
            return true;
    return false;
}

/* With a copy of the result in Y, it does not matter whether the next number lifts the stack. */
static bool shows_result(const Stage *stage, const SearchState *state) {
    return state->levels[LEVEL_X] == stage->result &&
           (state->keying.lift == LIFT_IS_ON || state->levels[LEVEL_Y] == stage->result) &&
           (state->keying.entry == NUMBER_IS_ENDED || stage->may_leave_number_open);
}

bool stage_is_done(const Stage *stage, const SearchState *state) {
    if (stage->result && !shows_result(stage, state))
        return false;
    for (int i = 0; i < stage->cell_count; i++)
        if (stage->cells[i].goal && state->cells[i] != stage->cells[i].goal)
            return false;
    for (int i = 0; i < stage->kept_count; i++)
        if (!keeps(stage, state, stage->kept[i]))
            return false;
    return state->tried == (1U << stage->trial_count) - 1;
}
