/* The note for a formula that seems to read the stack, where a declared name wins. */
#include "asm/flow/checks.h"

#include "asm/stack/notation.h"

/* The first operand that is written as `name` and is a register or a constant; or NULL. */
static const Expression *find_declared(const Expression *expression, Word name) {
    if (!expression)
        return NULL;
    if (expression->kind != EXPRESSION_LEVEL && word_equals(expression->text, name))
        return expression;
    const Expression *left = find_declared(expression->operands[0], name);
    return left ? left : find_declared(expression->operands[1], name);
}

/* False if the formula does not read the name, or a .allow turns the note off there. */
static bool note_formula(const Checker *checker, const Formula *formula, const char *name) {
    const Expression *operand = find_declared(formula->value, word_of(name));
    if (!operand)
        return false;
    Place place = formula->place;
    place.mark = operand->text;
    return checker_warn_at(
        checker, place,
        "'%s' is the %s of that name, and not the stack's %s; to read the stack, rename it", name,
        operand->kind == EXPRESSION_REGISTER ? "register" : "constant", name);
}

/* One note for a name. Nothing can be named X. */
void check_hidden_levels(const Checker *checker) {
    static const Level LEVELS[] = {LEVEL_Y, LEVEL_Z, LEVEL_T};
    const Unit *unit = checker->unit;
    for (int i = 0; i < COUNT_OF(LEVELS); i++)
        for (int line = 0; line < unit->formulas.count; line++)
            if (note_formula(checker, &unit->formulas.items[line], notation_level(LEVELS[i])))
                break;
}
