/* Whether each register's name reaches that register, given P<>S. */
#include "asm/flow/banks.h"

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
        if (!formula || banks->before[n] == BANKS_NORMAL || step->op != OP_STO ||
            step->operand >= REGISTER_S0 || !(formula->spoils >> step->operand & 1) ||
            (reported && reported->block == formula->block))
            continue;
        reported = formula;
        report_error(report, formula->place,
                     "this uses the .scratch register %s, but the registers %s swapped here, so it "
                     "would spoil %s; give .scratch only registers from A to E or I",
                     register_name(step->operand),
                     banks->before[n] == BANKS_SWAPPED ? "are" : "may be",
                     register_name(banks_counterpart(step->operand)));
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
        const char *reached = register_name(banks_counterpart(name->number));
        if (banks.before[n] == BANKS_NORMAL)
            report_error(report, unit_place(unit, n),
                         "'%s' is %s, but the registers are not swapped here, so this would reach "
                         "%s; put P<>S before and after it, or go through (i)",
                         name->text, meant, reached);
        else
            report_warning(report, unit_place(unit, n),
                           "'%s' is %s, but the registers may not be swapped here, and this then "
                           "reaches %s; write %d if both are meant",
                           name->text, meant, reached, banks_counterpart(name->number));
    }
}

void check_swapped_names(const Checker *checker) {
    const Unit *unit = checker->unit;
    Banks banks = banks_follow(&unit->code);
    for (int n = 1; n <= unit->code.length; n++) {
        const Name *name = banks.before[n] == BANKS_SWAPPED ? register_named_at(unit, n) : NULL;
        if (name && name->number < REGISTER_S0)
            checker_warn(checker, n, "'%s' is %s, but after P<>S this step reaches %s", name->text,
                         register_name(name->number),
                         register_name(banks_counterpart(name->number)));
        const Step *step = checker_step(checker, n);
        if (!name && banks.before[n] == BANKS_SWAPPED && formula_of_step(unit, n) &&
            op_takes_register(step->op) && step->operand < REGISTER_S0)
            checker_warn(checker, n,
                         "the formula says %s, but after P<>S this step reaches %s; name that with "
                         ".register",
                         register_name(step->operand),
                         register_name(banks_counterpart(step->operand)));
    }
}
