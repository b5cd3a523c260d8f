/* The moves that are worth trying in a state. What each does to the stack comes from effects.h. */
#include "asm/formula/moves.h"

#include <assert.h>
#include <string.h>

/* Of equally short ways, the search prefers the one with the least of these in all. */
enum { SHUFFLE_CLUTTER = 1, ROLL_CLUTTER = 2, SCRATCH_CLUTTER = 2, BORROWING_CLUTTER = 3 };

typedef struct {
    MoveList *moves;
    const Stage *stage;
    const SearchState *state;
    const Need *needs;
    bool may_borrow;
} MoveLister;

static int plain_code(const MoveLister *lister, Op op) {
    int *code = &lister->moves->codes[op];
    if (!*code)
        *code = step_code(op, 0);
    return *code;
}

static int register_code(const MoveLister *lister, Op op, int number) {
    assert(op == OP_RCL || op_is_store(op));
    int *code = &lister->moves->register_codes[op - OP_RCL][number];
    if (!*code)
        *code = step_code(op, number);
    return *code;
}

static const Need *need_of(const MoveLister *lister, GraphValue value) {
    return &lister->needs[value_node(value)];
}

static int line_of(const MoveLister *lister, GraphValue value) {
    return lister->stage->graph.nodes[value_node(value)].line;
}

/* Where stack lift is unknown, a level is known only if it comes out the same either way. */
static SearchState after_step(const MoveLister *lister, const Step *step, GraphValue made) {
    const SearchState *state = lister->state;
    const StackMove *effects = lister->moves->effects[step->stack];
    const Level *surely = effects[state->keying.lift == LIFT_IS_ON].from;
    const Level *perhaps = effects[state->keying.lift != LIFT_IS_OFF].from;
    GraphValue before[LEVEL_NEW + 1] = {[LEVEL_NEW] = made};
    memcpy(before, state->levels, sizeof state->levels);
    SearchState after = *state;
    for (int level = 0; level < LEVEL_COUNT; level++)
        after.levels[level] =
            before[surely[level]] == before[perhaps[level]] ? before[surely[level]] : NO_VALUE;
    after.keying = keying_after_step(state->keying, step);
    return after;
}

/* `made` is the new value that the step puts in X, if any. In a full list, the last move is
   replaced. */
static SearchMove *add_step(const MoveLister *lister, int code, GraphValue made) {
    MoveList *moves = lister->moves;
    if (moves->count < MOST_MOVES)
        moves->count++;
    SearchMove *move = &moves->items[moves->count - 1];
    *move = (SearchMove){.after = after_step(lister, &STEPS[code], made),
                         .code = (uint8_t)code,
                         .length = 1,
                         .line = NO_LINE};
    return move;
}

static void note_computed(const MoveLister *lister, SearchMove *move, GraphValue value) {
    move->line = line_of(lister, value);
    for (int i = 0; i < lister->stage->trial_count; i++)
        if (value_node(lister->stage->trials[i]) == value_node(value))
            move->after.tried |= (uint8_t)(1U << i);
}

static bool is_finished(const MoveLister *lister, int cell) {
    GraphValue goal = lister->stage->cells[cell].goal;
    return goal && lister->state->cells[cell] == goal;
}

static void add_storage_arithmetic(const MoveLister *lister, const Recipe *recipe) {
    for (int i = 0; i < lister->stage->cell_count; i++) {
        if (lister->state->cells[i] != recipe->y || is_finished(lister, i))
            continue;
        const StageCell *cell = &lister->stage->cells[i];
        int code = register_code(lister, store_of_arithmetic(STEPS[recipe->code].op), cell->number);
        if (code == NO_CODE)
            continue;
        SearchMove *move = add_step(lister, code, NO_VALUE);
        move->after.cells[i] = recipe->result;
        move->clutter = recipe->result == cell->goal ? 0 : SHUFFLE_CLUTTER;
        note_computed(lister, move, recipe->result);
    }
}

static void add_operations(const MoveLister *lister) {
    GraphValue x = lister->state->levels[LEVEL_X], y = lister->state->levels[LEVEL_Y];
    const NodeFacts *facts = &lister->stage->facts[value_node(x)];
    for (int i = 0; i < facts->recipes[value_is_negated(x)].count; i++) {
        const Recipe *recipe = &facts->recipes[value_is_negated(x)].items[i];
        if (!need_of(lister, recipe->result)->is_pending)
            continue;
        if (!recipe->y || recipe->y == y) {
            SearchMove *move = add_step(lister, recipe->code, recipe->result);
            note_computed(lister, move, recipe->result);
        }
        if (recipe->y && store_of_arithmetic(STEPS[recipe->code].op) != OP_NOTHING)
            add_storage_arithmetic(lister, recipe);
    }
}

static void add_store(const MoveLister *lister, int i, int clutter) {
    const StageCell *cell = &lister->stage->cells[i];
    SearchMove *move = add_step(lister, register_code(lister, OP_STO, cell->number), NO_VALUE);
    move->after.cells[i] = lister->state->levels[LEVEL_X];
    move->clutter = (uint8_t)clutter;
    move->line = move->after.cells[i] == cell->goal ? cell->line : NO_LINE;
}

static bool can_grow_in(const MoveLister *lister, GraphValue value, const StageCell *cell) {
    return cell_has_arithmetic(cell) &&
           node_set_has(&lister->stage->facts[value_node(cell->goal)].grows_from,
                        value_node(value));
}

/* X may go to its own register, to one where storage arithmetic can finish it, or to the first that
   is free. A register that the block has yet to set is free until then. */
static void add_stores(const MoveLister *lister) {
    GraphValue x = lister->state->levels[LEVEL_X];
    const Need *need = need_of(lister, x);
    bool wants_saving = need->uses && !(need->places & IN_REGISTER);
    for (int i = 0; x && i < lister->stage->cell_count; i++) {
        const StageCell *cell = &lister->stage->cells[i];
        if (is_finished(lister, i) || lister->state->cells[i] == x)
            continue;
        bool is_free =
            (!cell->goal || lister->may_borrow) && !need_of(lister, lister->state->cells[i])->uses;
        if (cell->goal == x) {
            add_store(lister, i, 0);
        } else if (is_free && wants_saving) {
            add_store(lister, i, cell->goal ? BORROWING_CLUTTER : SCRATCH_CLUTTER);
            wants_saving = false;
        } else if (is_free && need->uses && can_grow_in(lister, x, cell)) {
            add_store(lister, i, BORROWING_CLUTTER);
        }
    }
}

static void add_constant(const MoveLister *lister, GraphValue value) {
    const Literal *steps = &lister->stage->facts[value_node(value)].steps[value_is_negated(value)];
    bool would_join = lister->state->keying.entry != NUMBER_IS_ENDED &&
                      step_can_start_number(&STEPS[steps->codes[0]]);
    if (!steps->count || would_join)
        return;
    SearchMove *move = add_step(lister, steps->codes[0], value);
    move->constant = value;
    move->length = (uint8_t)steps->count;
    for (int i = 1; i < steps->count; i++)
        move->after.keying = keying_after_step(move->after.keying, &STEPS[steps->codes[i]]);
    if (STEPS[steps->codes[steps->count - 1]].stack == EFFECT_UNARY) /* as in 4 1/x */
        move->after.levels[LEVEL_LAST_X] = NO_VALUE;
}

static void add_shuffle(const MoveLister *lister, Op op, int clutter) {
    SearchMove *move = add_step(lister, plain_code(lister, op), NO_VALUE);
    move->clutter = (uint8_t)clutter;
}

static void add_fetches(const MoveLister *lister) {
    const Stage *stage = lister->stage;
    for (int i = 1; i < stage->graph.count; i++) {
        if (!lister->needs[i].uses)
            continue;
        if (stage->facts[i].home != NO_REGISTER) {
            add_step(lister, register_code(lister, OP_RCL, stage->facts[i].home), value_of_node(i));
        } else if (stage->graph.nodes[i].kind == NODE_CONSTANT) {
            add_constant(lister, value_of_node(i));
            add_constant(lister, value_negated(value_of_node(i)));
        }
    }
    for (int i = 0; i < stage->cell_count; i++)
        if (need_of(lister, lister->state->cells[i])->uses)
            add_step(lister, register_code(lister, OP_RCL, stage->cells[i].number),
                     lister->state->cells[i]);
    if (need_is_live(need_of(lister, lister->state->levels[LEVEL_LAST_X])))
        add_shuffle(lister, OP_LAST_X, SHUFFLE_CLUTTER);
}

static void add_shuffles(const MoveLister *lister) {
    const GraphValue *levels = lister->state->levels;
    KnownKeying keying = lister->state->keying;
    if (levels[LEVEL_X] && keying.entry != NUMBER_MAY_BE_OPEN)
        add_step(lister, plain_code(lister, OP_CHS), value_negated(levels[LEVEL_X]));
    if (levels[LEVEL_X] || keying.entry != NUMBER_IS_ENDED || keying.lift == LIFT_IS_UNKNOWN)
        add_shuffle(lister, OP_ENTER, SHUFFLE_CLUTTER);
    if (levels[LEVEL_X] != levels[LEVEL_Y])
        add_shuffle(lister, OP_SWAP, SHUFFLE_CLUTTER);
    if (levels[LEVEL_Y] || levels[LEVEL_Z] || levels[LEVEL_T])
        add_shuffle(lister, OP_ROLL_DOWN, ROLL_CLUTTER);
    if (levels[LEVEL_Z] || levels[LEVEL_T])
        add_shuffle(lister, OP_ROLL_UP, ROLL_CLUTTER);
    if (levels[LEVEL_T] && keying.lift != LIFT_IS_OFF)
        add_shuffle(lister, OP_CLX, ROLL_CLUTTER);
}

void moves_init(MoveList *moves, const Stage *stage) {
    moves->stage = stage;
    for (int effect = 0; effect < COUNT_OF(moves->effects); effect++)
        for (int lift = 0; lift < 2; lift++)
            moves->effects[effect][lift] = stack_move(&(Step){.stack = (StackEffect)effect}, lift);
}

void moves_list(MoveList *moves, const SearchState *state, const Need *needs, bool may_borrow) {
    MoveLister lister = {moves, moves->stage, state, needs, may_borrow};
    moves->count = 0;
    add_operations(&lister);
    add_stores(&lister);
    add_fetches(&lister);
    add_shuffles(&lister);
}
