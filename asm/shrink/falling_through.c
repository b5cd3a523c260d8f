/* A GTO that is not needed if its label comes next. */
#include "asm/shrink/rewrites.h"

/* The first gap after step `n`, or NO_STEP if the program runs off its end. */
static int gap_after(const Plan *plan, int n) {
    for (int gap = n + 1; gap <= plan->length + 1; gap++)
        if (plan_has_gap_before(plan, gap))
            return gap;
    return NO_STEP;
}

/* The last gap at or before step `n`, or NO_STEP. */
static int gap_before(const Plan *plan, int n) {
    while (n >= 1 && !plan_has_gap_before(plan, n))
        n--;
    return n;
}

static void offer_moving_routine(Offers *offers, const Plan *plan, int jump, int label, int end) {
    PlanChange *change = offer(offers, "the routine can stand here, in place of the GTO to it");
    change_splice(offers, change, jump, 1, plan->steps + label, end - label);
    change_remove(offers, change, label, end - label);
}

static void offer_moving_caller(Offers *offers, const Plan *plan, int first, int jump, int label) {
    PlanChange *change = offer(offers, "these steps can stand before the label that they jump to");
    change_remove(offers, change, first, jump + 1 - first);
    change_splice(offers, change, label, 0, plan->steps + first, jump - first);
}

/* Either the routine moves, or the steps that lead to the jump do. The shorter is offered first. */
static void offer_moves(Offers *offers, const Plan *plan, int jump, int label) {
    int first = gap_before(plan, jump), end = gap_after(plan, label);
    if (first == label)
        return;
    bool caller_is_shorter = first != NO_STEP && jump - first < end - label;
    if (caller_is_shorter)
        offer_moving_caller(offers, plan, first, jump, label);
    if (end != NO_STEP)
        offer_moving_routine(offers, plan, jump, label, end);
    if (first != NO_STEP && !caller_is_shorter)
        offer_moving_caller(offers, plan, first, jump, label);
}

void offer_falling_through(Offers *offers, const PlanFacts *facts) {
    const Plan *plan = facts->plan;
    for (int n = 1; n <= plan->length; n++) {
        if (plan_op(plan, n) != OP_GTO || !plan_jumps_plainly(plan, n))
            continue;
        int label = facts_target(facts, n);
        if (label == n + 1)
            change_remove(offers, offer(offers, "this GTO only goes to the next step"), n, 1);
        else if (!plan->context->repeated && !plan_may_skip(plan, n) &&
                 plan_has_gap_before(plan, label))
            offer_moves(offers, plan, n, label);
    }
}
