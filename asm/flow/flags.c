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
} FlagTracker;

static bool tests_the_flag(const FlagTracker *tracker, int n) {
    const Step *step = code_step(&tracker->unit->code, n);
    return step->op == OP_IF_FLAG && step->operand == tracker->flag;
}

/* Whenever the program waits, the user may set any flag. */
static bool may_set_by_itself(const FlagTracker *tracker, int n) {
    const Step *step = code_step(&tracker->unit->code, n);
    return (step->op == OP_SF && step->operand == tracker->flag) || step_awaits_keys(step);
}

static bool may_set(const FlagTracker *tracker, int n) {
    if (code_step(&tracker->unit->code, n)->op != OP_GSB)
        return may_set_by_itself(tracker, n);
    StepList targets = flow_targets(&tracker->unit->code, n);
    for (int i = 0; i < targets.count; i++) {
        StepSet called = flow_steps_until_return(&tracker->unit->code, targets.steps[i]);
        for (int step = 1; step <= tracker->unit->code.size; step++)
            if (called.has[step] && may_set_by_itself(tracker, step))
                return true;
    }
    return false;
}

static void arrive(FlagTracker *tracker, int n, int cleared_by) {
    int *known = &tracker->cleared_by[n];
    if (*known == MAY_BE_SET || (*known != NOT_VISITED && cleared_by != MAY_BE_SET))
        return;
    *known = cleared_by;
    tracker->pending[tracker->pending_count++] = n;
}

static void leave(FlagTracker *tracker, int n) {
    const Code *code = &tracker->unit->code;
    StepList onward = flow_onward(code, n), targets = flow_targets(code, n);
    int cleared_by = tracker->cleared_by[n];
    for (int i = 0; i < targets.count; i++)
        arrive(tracker, targets.steps[i], cleared_by);
    if (tests_the_flag(tracker, n))
        cleared_by = n;
    else if (cleared_by != MAY_BE_SET && may_set(tracker, n))
        cleared_by = MAY_BE_SET;
    for (int i = 0; i < onward.count; i++)
        arrive(tracker, onward.steps[i], cleared_by);
}

/* R/S can carry on after a RTN, but no one starts a routine that way by design. */
static bool is_start(const Checker *checker, int n) {
    const Code *code = &checker->unit->code;
    return n == 1 || flow_is_key_entry(code, n) ||
           (checker->live.has[n] && code_step(code, n - 1)->op == OP_RTN &&
            code_step(code, n)->op != OP_LBL);
}

static bool has_test(const FlagTracker *tracker) {
    for (int n = 1; n <= tracker->unit->code.length; n++)
        if (tests_the_flag(tracker, n))
            return true;
    return false;
}

static void check_flag(const Checker *checker, int flag) {
    FlagTracker tracker = {.unit = checker->unit, .flag = flag};
    int size = checker->unit->code.size;
    if (!has_test(&tracker))
        return;
    for (int n = 1; n <= size; n++)
        tracker.cleared_by[n] = NOT_VISITED;
    for (int n = 1; n <= size; n++)
        if (is_start(checker, n))
            arrive(&tracker, n, MAY_BE_SET);
    while (tracker.pending_count)
        leave(&tracker, tracker.pending[--tracker.pending_count]);
    for (int n = 1; n <= size; n++) {
        int test = tracker.cleared_by[n];
        if (tests_the_flag(&tracker, n) && test != NOT_VISITED && test != MAY_BE_SET)
            checker_warn(checker, n, "F%d is always clear here: the test at step %03d cleared it",
                         flag, test);
    }
}

void check_cleared_flags(const Checker *checker) {
    for (int flag = FIRST_TEST_CLEARED_FLAG; flag < FLAG_COUNT; flag++)
        check_flag(checker, flag);
}
