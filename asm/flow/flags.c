/* The check for a test of F2 or F3 that cannot succeed, because on every way to it an earlier test
   has cleared the flag and nothing could have set it since. */
#include "asm/flow/checks.h"

#include "asm/flow/step_kinds.h"

enum { NOT_VISITED = -1, MAY_BE_SET = NO_STEP };

typedef struct {
    const Unit *unit;
    int flag;
    int cleared_by[MOST_STEPS + 1]; /* before each step: a test's step, NOT_VISITED or MAY_BE_SET */
    int pending[2 * MOST_STEPS];    /* a step can come twice: as cleared, and then as MAY_BE_SET */
    int pending_count;
} Analysis;

static bool tests_the_flag(const Analysis *analysis, int n) {
    const Step *step = code_step(&analysis->unit->code, n);
    return step->op == OP_IF_FLAG && step->operand == analysis->flag;
}

/* Whenever the program waits, the user may set any flag. */
static bool may_set_by_itself(const Analysis *analysis, int n) {
    const Step *step = code_step(&analysis->unit->code, n);
    return (step->op == OP_SF && step->operand == analysis->flag) || step_awaits_keys(step);
}

static bool may_set(const Analysis *analysis, int n) {
    if (code_step(&analysis->unit->code, n)->op != OP_GSB)
        return may_set_by_itself(analysis, n);
    StepList targets = flow_targets(&analysis->unit->code, n);
    for (int i = 0; i < targets.count; i++) {
        StepSet called = flow_steps_until_return(&analysis->unit->code, targets.steps[i]);
        for (int step = 1; step <= analysis->unit->code.size; step++)
            if (called.has[step] && may_set_by_itself(analysis, step))
                return true;
    }
    return false;
}

static void arrive(Analysis *analysis, int n, int cleared_by) {
    int *known = &analysis->cleared_by[n];
    if (*known == MAY_BE_SET || (*known != NOT_VISITED && cleared_by != MAY_BE_SET))
        return;
    *known = cleared_by;
    analysis->pending[analysis->pending_count++] = n;
}

static void leave(Analysis *analysis, int n) {
    const Code *code = &analysis->unit->code;
    StepList onward = flow_onward(code, n), targets = flow_targets(code, n);
    int cleared_by = analysis->cleared_by[n];
    for (int i = 0; i < targets.count; i++)
        arrive(analysis, targets.steps[i], cleared_by);
    if (tests_the_flag(analysis, n))
        cleared_by = n;
    else if (cleared_by != MAY_BE_SET && may_set(analysis, n))
        cleared_by = MAY_BE_SET;
    for (int i = 0; i < onward.count; i++)
        arrive(analysis, onward.steps[i], cleared_by);
}

/* R/S can carry on after a RTN, but no one starts a routine that way by design. */
static bool is_start(const Checker *checker, int n) {
    const Code *code = &checker->unit->code;
    return n == 1 || flow_is_key_entry(code, n) ||
           (checker->live.has[n] && code_step(code, n - 1)->op == OP_RTN &&
            code_step(code, n)->op != OP_LBL);
}

static bool has_test(const Analysis *analysis) {
    for (int n = 1; n <= analysis->unit->code.length; n++)
        if (tests_the_flag(analysis, n))
            return true;
    return false;
}

static void check_flag(const Checker *checker, int flag) {
    Analysis analysis = {.unit = checker->unit, .flag = flag};
    int size = checker->unit->code.size;
    if (!has_test(&analysis))
        return;
    for (int n = 1; n <= size; n++)
        analysis.cleared_by[n] = NOT_VISITED;
    for (int n = 1; n <= size; n++)
        if (is_start(checker, n))
            arrive(&analysis, n, MAY_BE_SET);
    while (analysis.pending_count)
        leave(&analysis, analysis.pending[--analysis.pending_count]);
    for (int n = 1; n <= size; n++) {
        int test = analysis.cleared_by[n];
        if (tests_the_flag(&analysis, n) && test != NOT_VISITED && test != MAY_BE_SET)
            checker_warn(checker, n, "F%d is always clear here: the test at step %03d cleared it",
                         flag, test);
    }
}

void check_cleared_flags(const Checker *checker) {
    for (int flag = FIRST_TEST_CLEARED_FLAG; flag < FLAG_COUNT; flag++)
        check_flag(checker, flag);
}
