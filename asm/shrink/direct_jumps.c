/* Jumps to a jump, to a RTN, or to the first of two labels. Each can go straight there, and then
   the label is not needed. */
#include "asm/shrink/rewrites.h"

/* Whether the jump at step `n` can do without the LBL at step `label`, by becoming `*direct`. */
static bool bypass(const PlanFacts *facts, int n, int label, PlanStep *direct) {
    const Plan *plan = facts->plan;
    Op op = plan_op(plan, n);
    int next = label + 1;
    if (plan_op(plan, next) == OP_RTN) {
        *direct = plan_new_step(OP_RTN, 0);
        return op == OP_GTO && facts_allow_exit(facts, next, next) &&
               facts->at[n].zone == facts->at[next].zone;
    }
    int other = plan_op(plan, label - 1) == OP_LBL ? label - 1 : next;
    *direct = plan_new_jump(op, &plan->steps[other]);
    return plan_op(plan, other) == OP_LBL ||
           (plan_op(plan, other) == OP_GTO && plan_jumps_plainly(plan, other) &&
            facts_target(facts, other) != label);
}

static bool all_can_bypass(const PlanFacts *facts, int label) {
    PlanStep direct;
    for (int n = 1; n <= facts->plan->length; n++)
        if (facts_jump_lands_on(facts, n, label) && !bypass(facts, n, label, &direct))
            return false;
    return true;
}

static bool leads_elsewhere(const Plan *plan, int label) {
    Op next = plan_op(plan, label + 1);
    return next == OP_RTN || next == OP_GTO || next == OP_LBL || plan_op(plan, label - 1) == OP_LBL;
}

void offer_direct_jumps(Offers *offers, const PlanFacts *facts) {
    const Plan *plan = facts->plan;
    for (int label = 1; label <= plan->length; label++) {
        if (!facts->at[label].jumps || plan->steps[label].is_kept ||
            !leads_elsewhere(plan, label) || !all_can_bypass(facts, label))
            continue;
        PlanChange *change = offer(offers, "this jump can go straight to where its label leads");
        change->later_saving = 1;
        PlanStep direct;
        for (int n = 1; n <= plan->length; n++)
            if (facts_jump_lands_on(facts, n, label) && bypass(facts, n, label, &direct))
                change_replace(offers, change, n, 1, direct);
    }
}
