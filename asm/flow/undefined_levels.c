/* The note for a step that reads what a formula left undefined. */
#include "asm/flow/stack_checks.h"

#include "asm/flow/paths.h"
#include "asm/stack/notation.h"

typedef struct {
    int block_end; /* the last step of the formulas that spoilt it; NO_STEP if it is defined */
    Level level;   /* where they left it */
} Leftover;

typedef struct {
    Leftover levels[LEVEL_COUNT];
    RegisterSet spoilt;
    int last_block_end;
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

/* After P<>S or a store through (i), there is no telling which registers are still spoilt. */
static void follow_scratch(PathCheck *check, Leftovers *left, int n) {
    const Step *step = code_step(paths_code(check), n);
    int number = step->op == OP_SWAP_I ? REGISTER_I : step->operand;
    bool uses_one = op_takes_register(step->op) || step->op == OP_SWAP_I;
    if (step->op == OP_SWAP_BANKS || step->op == OP_CLEAR_REGISTERS ||
        (step->op == OP_STO && number == INDIRECT))
        left->spoilt = 0;
    if (!uses_one || !(left->spoilt >> number & 1))
        return;
    if (step->op != OP_STO && step->op != OP_SWAP_I)
        note(check, n, register_name(number), left->last_block_end);
    left->spoilt &= ~(1U << number);
}

static void take_step(PathCheck *check, void *state, int n, const StackMove *move) {
    const Code *code = paths_code(check);
    Leftovers *left = state;
    for (Level level = LEVEL_X; level < LEVEL_COUNT; level++)
        if (move->reads >> level & 1)
            read_level(check, left, n, level);
    const Leftovers before = *left;
    for (Level level = LEVEL_X; level < LEVEL_COUNT; level++)
        left->levels[level] =
            move->from[level] == LEVEL_NEW ? (Leftover){0} : before.levels[move->from[level]];
    follow_scratch(check, left, n);
    if (!code->steps[n].formula || code->steps[code_after(code, n)].formula)
        return;
    for (Level level = LEVEL_Y; level < LEVEL_COUNT; level++)
        left->levels[level] = (Leftover){n, level};
    left->spoilt = check->checker->unit->scratch;
    left->last_block_end = n;
}

void check_undefined_levels(const Checker *checker) {
    PathCheck check = {checker, sizeof(Leftovers), NULL, take_step, {{0}}};
    if (checker->unit->formulas.count)
        paths_walk(&check);
}
