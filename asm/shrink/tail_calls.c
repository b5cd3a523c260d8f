/* GSB and then RTN, which can be one GTO. The run then ends at the routine's own RTN. */
#include "asm/shrink/rewrites.h"

static bool can_end_elsewhere(const PlanFacts *facts, int n) {
    bool chooses_next_key = facts->plan->context->repeated && facts->at[n].may_be_outermost;
    return !facts->plan->steps[n].resumes && !chooses_next_key;
}

void offer_tail_calls(Offers *offers, const PlanFacts *facts) {
    const Plan *plan = facts->plan;
    if (facts->loses_returns)
        return;
    for (int n = 1; n < plan->length; n++)
        if (plan_op(plan, n) == OP_GSB && plan_op(plan, n + 1) == OP_RTN &&
            !plan_may_skip(plan, n) && !plan_misses_label(plan, n) &&
            can_end_elsewhere(facts, n + 1))
            change_replace(offers, offer(offers, "GSB then RTN can be one GTO"), n, 2,
                           plan_new_jump(OP_GTO, &plan->steps[n]));
}
