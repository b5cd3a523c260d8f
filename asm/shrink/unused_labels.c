/* Labels that nothing jumps to. */
#include "asm/shrink/rewrites.h"

static bool is_unused_label(const PlanFacts *facts, int n) {
    const PlanStep *step = &facts->plan->steps[n];
    return plan_op(facts->plan, n) == OP_LBL && !facts->at[n].jumps && !step->is_kept &&
           !step->is_fixed;
}

bool label_can_go(const PlanFacts *facts, int n) {
    return is_unused_label(facts, n) && !plan_may_skip(facts->plan, n) &&
           facts_allow_seam(facts, n, n + 1);
}

/* A test that can skip only such a label decides nothing. */
static bool can_go_with_test(const PlanFacts *facts, int n) {
    const Plan *plan = facts->plan;
    return is_unused_label(facts, n) && test_has_no_effect(plan_step(plan, n - 1)) &&
           !plan_may_skip(plan, n - 1) && facts_allow_seam(facts, n - 1, n + 1);
}

void offer_unused_labels(Offers *offers, const PlanFacts *facts) {
    for (int n = 1; n <= facts->plan->length; n++) {
        if (label_can_go(facts, n))
            change_remove(offers, offer(offers, "nothing jumps to this label"), n, 1);
        else if (can_go_with_test(facts, n))
            change_remove(offers, offer(offers, "this test decides nothing"), n - 1, 2);
    }
}
