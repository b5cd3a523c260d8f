/* The note for a formula whose value is not the one that its author would expect to find in X. */
#include "asm/flow/checks.h"

#include "asm/formula/formula.h"

static bool is_last_of_block(const Unit *unit, int line) {
    const Formula *lines = unit->formulas.items;
    return line + 1 == unit->formulas.count || lines[line + 1].block != lines[line].block;
}

static void check_unused_lines(const Checker *checker) {
    const Unit *unit = checker->unit;
    for (int line = 0; line < unit->formulas.count; line++) {
        const Formula *formula = &unit->formulas.items[line];
        if (formula->target == NO_REGISTER && !is_last_of_block(unit, line))
            checker_warn_at(checker, formula->place,
                            "nothing gets this value, for on the next line X is still the stack's "
                            "as the block began; store it, or join the two lines");
    }
}

static const Formula *last_line_of_block(const Unit *unit, const Formula *formula) {
    int line = formula->block;
    while (!is_last_of_block(unit, line))
        line++;
    return &unit->formulas.items[line];
}

/* After "count += 1", X is 1 and not the count. */
static void check_test_after_block(const Checker *checker, int n) {
    const Step *test = checker_step(checker, n);
    const Formula *before = formula_of_step(checker->unit, n - 1);
    if (!before || !step_can_skip(test) || !stack_move(test, true).reads)
        return;
    const Formula *last = last_line_of_block(checker->unit, before);
    if (last->store != OP_STO && last->value->kind == EXPRESSION_NUMBER)
        checker_warn(
            checker, n,
            "this %s tests the %.*s on the right of the formula; to test '%.*s', recall it "
            "first",
            test->name, WORD_ARG(last->value->text), WORD_ARG(last->target_name));
}

void check_formula_results(const Checker *checker) {
    check_unused_lines(checker);
    for (int n = 2; n <= checker->unit->code.length; n++)
        check_test_after_block(checker, n);
}
