/* The note for a step that reads what a formula left undefined. */
#include "asm/flow/checks.h"

#include "asm/flow/paths.h"
#include "asm/formula/formula.h"
#include "asm/stack/notation.h"

#include <string.h>

typedef struct {
    int block_end; /* the last step of the formulas that spoilt it; NO_STEP if it is defined */
    Level level;   /* where they left it */
} Leftover;

typedef struct {
    Leftover levels[LEVEL_COUNT];
    int registers[REGISTER_COUNT]; /* for each, as `block_end` */
    bool has_begun;
} Leftovers;

static void note(PathCheck *check, int n, const char *what, int block_end) {
    const Unit *unit = check->checker->unit;
    if (paths_is_first_note(check, n))
        checker_warn(check->checker, n,
                     "this %s reads what the formula on line %d left in %s, which is undefined",
                     code_step(&unit->code, n)->name, unit_place(unit, block_end).line, what);
}

/* One note is enough for a value and all its copies. */
static void read_level(PathCheck *check, Leftovers *left, int n, Level level) {
    const Leftover read = left->levels[level];
    if (read.block_end)
        note(check, n, notation_level(read.level), read.block_end);
    for (Level other = LEVEL_X; other < LEVEL_COUNT; other++)
        if (left->levels[other].block_end == read.block_end &&
            left->levels[other].level == read.level)
            left->levels[other] = (Leftover){0};
}

static void read_register(PathCheck *check, Leftovers *left, int n, int number) {
    if (left->registers[number])
        note(check, n, register_name(number), left->registers[number]);
    left->registers[number] = NO_STEP;
}

/* After P<>S or a store through (i), there is no telling which of the registers that those reach
   are still spoilt. */
static void follow_scratch(PathCheck *check, Leftovers *left, int n) {
    const Step *step = code_step(paths_code(check), n);
    if (step->operand == INDIRECT)
        read_register(check, left, n, REGISTER_I);
    if (step->op == OP_SWAP_BANKS)
        memset(left->registers, 0, REGISTER_A * sizeof *left->registers);
    else if (step->op == OP_CLEAR_REGISTERS || (step->op == OP_STO && step->operand == INDIRECT))
        memset(left->registers, 0, sizeof left->registers);
    else if (step->op == OP_STO || step->op == OP_SWAP_I)
        left->registers[step->op == OP_STO ? step->operand : REGISTER_I] = NO_STEP;
    else if (op_takes_register(step->op) && step->operand != INDIRECT)
        read_register(check, left, n, step->operand);
}

/* The line of step `n`, if that is the last step of a block; else NULL. */
static const Formula *block_ended_by(const Unit *unit, int n) {
    const Formula *own = formula_of_step(unit, n);
    const Formula *next = formula_of_step(unit, code_after(&unit->code, n));
    return own && next && next->block == own->block ? NULL : own;
}

/* Any other key may have been pressed before this one, so any formula may have run. */
static void begin_at_key(const Unit *unit, Leftovers *left) {
    for (int n = 1; n <= unit->code.length; n++)
        if (formula_stores_scratch(unit, n))
            left->registers[code_step(&unit->code, n)->operand] = n;
}

static void take_step(PathCheck *check, void *state, int n, const StackMove *move) {
    Leftovers *left = state;
    if (!left->has_begun && flow_is_key_entry(paths_code(check), n))
        begin_at_key(check->checker->unit, left);
    left->has_begun = true;
    for (Level level = LEVEL_X; level < LEVEL_COUNT; level++)
        if (move->reads >> level & 1)
            read_level(check, left, n, level);
    const Leftovers before = *left;
    for (Level level = LEVEL_X; level < LEVEL_COUNT; level++)
        left->levels[level] =
            move->from[level] == LEVEL_NEW ? (Leftover){0} : before.levels[move->from[level]];
    follow_scratch(check, left, n);
    const Formula *ended = block_ended_by(check->checker->unit, n);
    if (!ended)
        return;
    for (Level level = LEVEL_Y; level < LEVEL_COUNT; level++)
        left->levels[level] = (Leftover){n, level};
    for (int number = 0; number < REGISTER_COUNT; number++)
        if (ended->spoils >> number & 1)
            left->registers[number] = n;
}

void check_undefined_levels(const Checker *checker) {
    PathCheck check = {.checker = checker, .state_size = sizeof(Leftovers), .take_step = take_step};
    if (checker->unit->formulas.count)
        paths_walk(&check);
}
