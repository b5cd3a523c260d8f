/* The list of warnings and notes. */
#include "asm/flow/warnings.h"

#include "asm/flow/checks.h"

static const struct {
    const char *name;
    Severity severity;
    const char *meaning;
    void (*check)(const Checker *checker);
} WARNINGS[] = {
    {"missing-label", SEVERITY_WARNING, "a jump to a label that is not there",
     check_missing_labels},
    {"unused-label", SEVERITY_WARNING, "a label that no jump or key reaches", check_unused_labels},
    {"unreachable", SEVERITY_WARNING, "steps that cannot run", check_unreachable_steps},
    {"call-depth", SEVERITY_WARNING, "calls nested more than three deep", check_call_depth},
    {"split-number", SEVERITY_WARNING, "a test before a number of several steps",
     check_split_numbers},
    {"cleared-flag", SEVERITY_WARNING, "F2 or F3 tested again after the test cleared it",
     check_cleared_flags},
    {"unused-caption", SEVERITY_WARNING, "a caption with no label", check_captions},
    {"joined-digits", SEVERITY_NOTE, "2 3, which is the number 23", check_joined_digits},
    {"counter-operand", SEVERITY_NOTE, "ISZ 1, which is two steps", check_counter_operands},
    {"exponent-sign", SEVERITY_NOTE, "2.5e3 CHS, which is 2.5e-3", check_exponent_signs},
    {"keyed-overflow", SEVERITY_NOTE, "15 EEX 99 CHS, which overflows first", check_keyed_range},
    {"swapped-name", SEVERITY_NOTE, "a primary register's name used after P<>S",
     check_swapped_names},
    {"lost-value", SEVERITY_NOTE, "a value needed after it was pushed off the stack",
     check_lost_values},
    {"undefined-level", SEVERITY_NOTE, "a level read after a formula left it undefined",
     check_undefined_levels},
    {"formula-result", SEVERITY_NOTE, "a formula's value thrown away, or tested by mistake",
     check_formula_results},
    {"hidden-level", SEVERITY_NOTE, "a name Y, Z or T that hides the stack's", check_hidden_levels},
    {"step-numbers", SEVERITY_NOTE, "a listing's step numbers in a source", check_step_numbers},
    {"repeated-key", SEVERITY_NOTE, "a key's label that is written twice", check_repeated_keys},
};

_Static_assert(COUNT_OF(WARNINGS) <= 8 * sizeof(WarningSet), "each warning needs a bit");

WarningSet warning_named(Word name, Suggestion *suggestion) {
    *suggestion = suggestion_for(name);
    for (int i = 0; i < COUNT_OF(WARNINGS); i++) {
        if (word_is(name, WARNINGS[i].name))
            return 1U << i;
        suggestion_offer(suggestion, WARNINGS[i].name);
    }
    return word_is(name, "all") ? ~0U : 0;
}

const char *warning_name_at(int index) {
    return index < COUNT_OF(WARNINGS) ? WARNINGS[index].name : NULL;
}

void warnings_describe(Buffer *out) {
    for (int i = 0; i < COUNT_OF(WARNINGS); i++)
        buffer_printf(out, "  %-22s %s%s\n", WARNINGS[i].name,
                      WARNINGS[i].severity == SEVERITY_NOTE ? "a note on " : "",
                      WARNINGS[i].meaning);
}

void warnings_check(const Unit *unit, WarningSet silenced, Severity severity, Report *report) {
    if (unit->is_data)
        return;
    Checker checker = {.unit = unit, .live = flow_live_steps(&unit->code), .report = report};
    for (int i = 0; i < COUNT_OF(WARNINGS); i++) {
        checker.warning = WARNINGS[i].name;
        checker.bit = 1U << i;
        checker.severity = WARNINGS[i].severity == SEVERITY_NOTE ? SEVERITY_NOTE : severity;
        if (!(silenced & checker.bit))
            WARNINGS[i].check(&checker);
    }
}
