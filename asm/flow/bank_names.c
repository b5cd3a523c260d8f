/* Whether each register's name reaches that register, given P<>S. */
#include "asm/flow/banks.h"

#include "asm/flow/checks.h"
#include "asm/formula/formula.h"

/* The register that the source named at step `n`, or NULL. */
static const Name *register_named_at(const Unit *unit, int n) {
    const char *text = unit->code.steps[n].name;
    if (!text || !op_takes_register(code_step(&unit->code, n)->op))
        return NULL;
    return unit_find_name(unit, word_of(text), NAME_REGISTER);
}

/* One error for each block that stores in a scratch register which P<>S may have taken away. */
static void check_scratch(const Unit *unit, const Banks *banks, Report *report) {
    const Formula *reported = NULL;
    for (int n = 1; n <= unit->code.length; n++) {
        const Step *step = code_step(&unit->code, n);
        const Formula *formula = formula_of_step(unit, n);
        if (!formula_stores_scratch(unit, n) || step->operand >= REGISTER_S0 ||
            banks->before[n] == BANKS_NORMAL || (reported && reported->block == formula->block))
            continue;
        reported = formula;
        report_error(report, formula->place,
                     "this uses the .scratch register %s, but the registers %s swapped here, so it "
                     "would spoil %s; give .scratch only registers from A to E or I",
                     register_name(step->operand),
                     banks->before[n] == BANKS_SWAPPED ? "are" : "may be",
                     register_name(register_counterpart(step->operand)));
    }
}

void banks_check_names(const Unit *unit, Report *report) {
    Banks banks = banks_follow(&unit->code);
    check_scratch(unit, &banks, report);
    for (int n = 1; n <= unit->code.length; n++) {
        const Name *name = banks.before[n] == BANKS_SWAPPED ? NULL : register_named_at(unit, n);
        if (!name || !register_is_secondary(name->number))
            continue;
        const char *meant = register_name(name->number);
        const char *reached = register_name(register_counterpart(name->number));
        if (banks.before[n] == BANKS_NORMAL)
            report_error(report, unit_place(unit, n),
                         "'%s' is %s, but the registers are not swapped here, so this would reach "
                         "%s; put P<>S before and after it, or go through (i)",
                         name->text, meant, reached);
        else
            report_warning(report, unit_place(unit, n),
                           "'%s' is %s, but the registers may not be swapped here, and this then "
                           "reaches %s; write %d if both are meant",
                           name->text, meant, reached, register_counterpart(name->number));
    }
}

static void check_swapped_step(const Checker *checker, int n) {
    const Step *step = checker_step(checker, n);
    if (!op_takes_register(step->op) || step->operand >= REGISTER_S0)
        return;
    const Name *name = register_named_at(checker->unit, n);
    const char *written = register_name(step->operand);
    const char *reached = register_name(register_counterpart(step->operand));
    if (name && name->number < REGISTER_S0)
        checker_warn(checker, n, "'%s' is %s, but after P<>S this step reaches %s", name->text,
                     written, reached);
    else if (!name && formula_of_step(checker->unit, n))
        checker_warn(checker, n,
                     "the formula says %s, but after P<>S this step reaches %s; name that with "
                     ".register",
                     written, reached);
}

void check_swapped_names(const Checker *checker) {
    Banks banks = banks_follow(&checker->unit->code);
    for (int n = 1; n <= checker->unit->code.length; n++)
        if (banks.before[n] == BANKS_SWAPPED)
            check_swapped_step(checker, n);
}
