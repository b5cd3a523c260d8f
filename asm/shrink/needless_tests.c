/* Steps that a test nearby makes needless. */
#include "asm/shrink/rewrites.h"

/* After a test and a GTO or RTN, only the skip leads on, so the opposite test must hold. */
static bool must_hold(const PlanFacts *facts, int n) {
    const Plan *plan = facts->plan;
    if (n < 3 || !test_has_no_effect(plan_step(plan, n)) || plan_may_skip(plan, n - 2))
        return false;
    Op before = plan_op(plan, n - 1);
    bool only_by_skip = (before == OP_GTO && plan_jumps_plainly(plan, n - 1)) ||
                        (before == OP_RTN && !plan->steps[n - 1].resumes);
    return only_by_skip && test_opposite(plan_op(plan, n - 2)) == plan_op(plan, n);
}

/* Whether steps `n` and `n` + 1 put X and Y in order, whichever way round they come. */
static bool sorts(const Plan *plan, int n) {
    return (plan_op(plan, n) == OP_IF_GT_Y || plan_op(plan, n) == OP_IF_LE_Y) &&
           plan_op(plan, n + 1) == OP_SWAP;
}

static bool swaps_needlessly(const PlanFacts *facts, int n) {
    const Plan *plan = facts->plan;
    return plan_op(plan, n) == OP_SWAP && sorts(plan, n + 1) && !plan_may_skip(plan, n) &&
           !facts->at[n].follows_mean;
}

void offer_needless_tests(Offers *offers, const PlanFacts *facts) {
    const Plan *plan = facts->plan;
    for (int n = 1; n <= plan->length; n++) {
        if (must_hold(facts, n))
            change_remove(offers, offer(offers, "the test before shows that this one holds"), n, 1);
        else if (swaps_needlessly(facts, n))
            change_remove(offers, offer(offers, "the next two steps put X and Y in order anyway"),
                          n, 1);
    }
}
