/* The list of warnings, and the checks that need only look at a few steps. */
#include "asm/flow/warnings.h"

#include "asm/flow/checks.h"

static const Step *step_at(const Checker *checker, int n) {
    return code_step(&checker->unit->code, n);
}

void checker_warn(const Checker *checker, int n, const char *format, ...) {
    Buffer message = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&message, format, arguments);
    va_end(arguments);
    report_add(checker->report, checker->severity, unit_place(checker->unit, n),
               "step %03d: %s [-W%s]", n, buffer_text(&message), checker->warning);
    buffer_free(&message);
}

static void check_missing_labels(const Checker *checker) {
    for (int n = 1; n <= checker->unit->code.size; n++) {
        const Step *step = step_at(checker, n);
        if (flow_misses_label(&checker->unit->code, n))
            checker_warn(checker, n, "there is no LBL %c, so this %s shows Error",
                         label_name(step->operand), step->name);
    }
}

static void check_unused_labels(const Checker *checker) {
    const Unit *unit = checker->unit;
    StepSet reached = {{0}};
    for (int n = 1; n <= checker->unit->code.size; n++) {
        StepList targets = flow_targets(&unit->code, n);
        for (int i = 0; checker->live.has[n] && i < targets.count; i++)
            reached.has[targets.steps[i]] = true;
    }
    for (int n = 1; n <= checker->unit->code.size; n++) {
        const Step *step = step_at(checker, n);
        if (step->op != OP_LBL || reached.has[n] || flow_is_key_entry(&unit->code, n))
            continue;
        if (code_has_named_label(&unit->code, n))
            checker_warn(checker, n, "no jump that can run lands on LBL %s",
                         unit->code.steps[n].name);
        else
            checker_warn(checker, n, "no jump that can run, and no key A to e, lands on this %s",
                         step->name);
    }
}

/* With a negative I, a jump through (i) can land on any step. The sign of that is an I stored
   straight after a CHS or a subtraction. */
static bool may_jump_backwards(const Checker *checker) {
    bool jumps = false, negates = false;
    for (int n = 1; n <= checker->unit->code.size; n++) {
        const Step *step = step_at(checker, n);
        Op before = step_at(checker, code_before(&checker->unit->code, n))->op;
        bool stores = step->op == OP_SWAP_I || (step->op == OP_STO && step->operand == REGISTER_I);
        jumps = jumps || (step_is_jump(step) && step->operand == INDIRECT);
        negates = negates || (stores && (before == OP_CHS || before == OP_SUBTRACT));
    }
    return jumps && negates;
}

/* Steps from a dead label on are left to the warning about that label. R/S is only padding. */
static void check_unreachable_steps(const Checker *checker) {
    const bool *live = checker->live.has;
    if (may_jump_backwards(checker))
        return;
    for (int first = 2; first <= checker->unit->code.size; first++) {
        int last = NO_STEP;
        if (live[first] || !live[first - 1])
            continue;
        for (int n = first;
             n <= checker->unit->code.size && !live[n] && step_at(checker, n)->op != OP_LBL; n++)
            last = step_at(checker, n)->op == OP_RUN_STOP ? last : n;
        if (last == first)
            checker_warn(checker, first, "this step cannot run");
        else if (last != NO_STEP)
            checker_warn(checker, first, "the steps from here to %03d cannot run", last);
    }
}

static void check_split_numbers(const Checker *checker) {
    for (int n = 1; n + 2 <= checker->unit->code.size; n++) {
        const Step *first = step_at(checker, n + 1), *second = step_at(checker, n + 2);
        if (step_can_skip(step_at(checker, n)) && step_can_start_number(first) &&
            (step_can_start_number(second) || second->op == OP_CHS))
            checker_warn(checker, n,
                         "%s skips only the '%s' of the number after it, and not the '%s'",
                         step_at(checker, n)->name, first->name, second->name);
    }
}

static void check_captions(const Checker *checker) {
    const Unit *unit = checker->unit;
    for (int i = 0; i < CAPTION_COUNT; i++) {
        if (!unit->file.label.captions[i] || code_find_real_label(&unit->code, 1, LABEL_A + i))
            continue;
        Place place = unit->caption_places[i].path ? unit->caption_places[i] : unit_place(unit, 0);
        report_add(checker->report, checker->severity, place,
                   "key %c has a caption, but there is no LBL %c [-W%s]", label_name(LABEL_A + i),
                   label_name(LABEL_A + i), checker->warning);
    }
}

static const struct {
    const char *name, *meaning;
    void (*check)(const Checker *checker);
} WARNINGS[] = {
    {"missing-label", "a jump to a label that is not there", check_missing_labels},
    {"unused-label", "a label that no jump or key reaches", check_unused_labels},
    {"unreachable", "steps that cannot run", check_unreachable_steps},
    {"call-depth", "calls nested more than three deep", check_call_depth},
    {"split-number", "a test before a number of several steps", check_split_numbers},
    {"cleared-flag", "F2 or F3 tested again after the test cleared it", check_cleared_flags},
    {"unused-caption", "a caption with no label", check_captions},
};

WarningSet warning_named(Word name, Suggestion *suggestion) {
    *suggestion = suggestion_for(name);
    for (int i = 0; i < COUNT_OF(WARNINGS); i++) {
        if (word_is(name, WARNINGS[i].name))
            return 1U << i;
        suggestion_offer(suggestion, WARNINGS[i].name);
    }
    return word_is(name, "all") ? ~0U : 0;
}

void warnings_describe(Buffer *out) {
    for (int i = 0; i < COUNT_OF(WARNINGS); i++)
        buffer_printf(out, "  %-22s %s\n", WARNINGS[i].name, WARNINGS[i].meaning);
}

void warnings_check(const Unit *unit, WarningSet silenced, Severity severity, Report *report) {
    Checker checker = {unit, flow_live_steps(&unit->code), NULL, severity, report};
    for (int i = 0; !unit->is_data && i < COUNT_OF(WARNINGS); i++) {
        checker.warning = WARNINGS[i].name;
        if (!((silenced | unit->allowed_warnings) & 1U << i))
            WARNINGS[i].check(&checker);
    }
}
