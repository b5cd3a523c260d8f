/* A test and a jump over one step, which the opposite test can skip by itself. */
#include "asm/shrink/rewrites.h"

static const Op OPPOSITES[][2] = {
    {OP_IF_EQ_Y, OP_IF_NE_Y}, {OP_IF_GT_Y, OP_IF_LE_Y}, {OP_IF_EQ_0, OP_IF_NE_0}};

bool test_has_no_effect(const Step *step) {
    return step_can_skip(step) && !op_takes_register(step->op) && !step_tests_and_clears_flag(step);
}

Op test_opposite(Op op) {
    for (int i = 0; i < COUNT_OF(OPPOSITES); i++) {
        if (op == OPPOSITES[i][0])
            return OPPOSITES[i][1];
        if (op == OPPOSITES[i][1])
            return OPPOSITES[i][0];
    }
    return OP_NOTHING;
}

/* Gives how many steps it takes, or 0. Where the calculator has no opposite test, the test is
   followed by one that must then fail. */
static int opposite_of(const PlanStep *test, PlanStep opposite[2]) {
    const Step *step = &STEPS[test->code];
    if (test_opposite(step->op) != OP_NOTHING) {
        opposite[0] = plan_new_step(test_opposite(step->op), 0);
        return 1;
    }
    opposite[0] = *test;
    if (step_tests_and_clears_flag(step))
        opposite[1] = *test;
    else if (step->op == OP_IF_LT_0)
        opposite[1] = plan_new_step(OP_IF_GT_0, 0);
    else if (step->op == OP_IF_GT_0)
        opposite[1] = plan_new_step(OP_IF_LT_0, 0);
    else
        return 0;
    return 2;
}

/* Whether taking the GTO or RTN at step `exit` is the same as going on at step `n`. */
static bool leads_to(const PlanFacts *facts, int exit, int n) {
    const Plan *plan = facts->plan;
    bool jumps_there = plan_op(plan, exit) == OP_GTO && facts_jump_lands_on(facts, exit, n);
    return jumps_there || facts_allow_exit(facts, exit, n);
}

static void offer_inverted(Offers *offers, const PlanFacts *facts, int n) {
    PlanStep opposite[2];
    int count = opposite_of(&facts->plan->steps[n], opposite);
    if (!count)
        return;
    PlanChange *change =
        offer(offers, "the opposite test can skip the step that this one goes round");
    change_splice(offers, change, n, 2, opposite, count);
    change->later_saving = facts->at[n + 3].jumps == 1;
}

void offer_inverted_tests(Offers *offers, const PlanFacts *facts) {
    const Plan *plan = facts->plan;
    for (int n = 1; n + 2 <= plan->length; n++) {
        if (!step_can_skip(plan_step(plan, n)) || plan_may_skip(plan, n))
            continue;
        if (test_has_no_effect(plan_step(plan, n)) && leads_to(facts, n + 1, n + 2))
            change_remove(offers, offer(offers, "this test decides nothing"), n, 2);
        else if (leads_to(facts, n + 1, n + 3))
            offer_inverted(offers, facts, n);
    }
}
