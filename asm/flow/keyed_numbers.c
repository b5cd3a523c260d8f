/* The checks of numbers that are not keyed as they look. */
#include "asm/flow/checks.h"

#include "asm/flow/step_kinds.h"

void check_split_numbers(const Checker *checker) {
    for (int n = 1; n + 2 <= checker->unit->code.size; n++) {
        const Step *first = checker_step(checker, n + 1), *second = checker_step(checker, n + 2);
        if (step_can_skip(checker_step(checker, n)) && step_can_start_number(first) &&
            (step_can_start_number(second) || second->op == OP_CHS))
            checker_warn(checker, n,
                         "%s skips only the '%s' of the number after it, and not the '%s'",
                         checker_step(checker, n)->name, first->name, second->name);
    }
}

static const CodeStep *written(const Checker *checker, int n) {
    return &checker->unit->code.steps[n];
}

/* Whether step `n` is a digit that the source writes as a word of its own, after another word. */
static bool is_digit_beside(const Checker *checker, int n) {
    return checker->unit->form == FORM_SOURCE && checker_step(checker, n)->op == OP_DIGIT &&
           !written(checker, n)->goes_on && !written(checker, n)->formula &&
           places_share_line(written(checker, n - 1)->place, written(checker, n)->place);
}

/* One note for a number. The digits of an exponent, or of one that a test splits, are meant so. */
void check_joined_digits(const Checker *checker) {
    const Code *code = &checker->unit->code;
    NumberEntry entry = {0};
    bool is_noted = false;
    for (int n = 1; n <= code->length; n++) {
        is_noted = is_noted && entry.active;
        if (!is_noted && entry.active && !entry.has_exponent && !entry.has_point &&
            checker_step(checker, n - 1)->op == OP_DIGIT && is_digit_beside(checker, n) &&
            !step_can_skip(checker_step(checker, n - 2))) {
            const char *first = checker_step(checker, n - 1)->name,
                       *second = checker_step(checker, n)->name;
            Position at = place_start(unit_place(checker->unit, n));
            if (checker_warn(checker, n,
                             "'%s %s' keys in the digits %s%s of one number; for two numbers, put "
                             "ENTER between them",
                             first, second, first, second))
                report_offer_edit(checker->report,
                                  (Edit){unit_place(checker->unit, n).path, at, at, "ENTER "});
            is_noted = true;
        }
        entry_take(&entry, checker_step(checker, n));
    }
}

/* Whether step `n` is an ISZ or DSZ that is written with no operand, and so ends in its Z. */
static bool is_bare_counter(const Checker *checker, int n) {
    Word words = written(checker, n)->place.mark;
    return step_counts_i(checker_step(checker, n)) && !written(checker, n)->name && words.length &&
           word_is(word_between(word_end(words) - 1, word_end(words)), "Z");
}

void check_counter_operands(const Checker *checker) {
    for (int n = 2; n <= checker->unit->code.length; n++)
        if (is_digit_beside(checker, n) && !written(checker, n)->name &&
            is_bare_counter(checker, n - 1))
            checker_warn(checker, n - 1,
                         "%.3s takes no register's number: it counts I, and '%.*s' is a step of "
                         "its own, which it may skip",
                         checker_step(checker, n - 1)->name,
                         WORD_ARG(written(checker, n)->place.mark));
}

/* Whether the word that ends at step `last` is a literal with an exponent. */
static bool ends_scientific_literal(const Checker *checker, int last) {
    for (int n = last; written(checker, n)->goes_on; n--)
        if (checker_step(checker, n)->op == OP_EEX)
            return true;
    return false;
}

void check_exponent_signs(const Checker *checker) {
    if (checker->unit->form != FORM_SOURCE)
        return;
    for (int n = 2; n <= checker->unit->code.length; n++)
        if (checker_step(checker, n)->op == OP_CHS && !written(checker, n)->goes_on &&
            !written(checker, n - 1)->formula && ends_scientific_literal(checker, n - 1))
            checker_warn(
                checker, n,
                "this CHS changes the sign of the exponent of %.*s, and not that of the number",
                WORD_ARG(written(checker, n - 1)->place.mark));
}

/* Programs key an overflow on purpose, so only one with a CHS still to come is a slip. */
void check_keyed_range(const Checker *checker) {
    NumberEntry entry = {0};
    for (int n = 1; n < checker->unit->code.length; n++) {
        const Step *step = checker_step(checker, n);
        entry_take(&entry, step);
        if (step->op == OP_DIGIT && !entry.active && !entry.exponent_negative &&
            checker_step(checker, n + 1)->op == OP_CHS)
            checker_warn(checker, n,
                         "the number overflows here, before the CHS can reach its exponent; key "
                         "the CHS straight after EEX");
    }
}
