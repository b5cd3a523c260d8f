/* A subroutine that is called once, or is so short that its calls do not pay. */
#include "asm/shrink/rewrites.h"

typedef struct {
    int label, first, end; /* `end` is the step of its RTN */
} Subroutine;

/* Whether the jump at step `n` stays among the routine's own labels. */
static bool stays_inside(const PlanFacts *facts, Subroutine routine, int n) {
    return plan_jumps_plainly(facts->plan, n) && facts_target(facts, n) >= routine.first &&
           facts_target(facts, n) < routine.end;
}

/* Whether the only way in is by its label, and the only way out is by its RTN. */
static bool is_self_contained(const PlanFacts *facts, Subroutine routine) {
    const Plan *plan = facts->plan;
    int jumps_from_outside = 0;
    for (int n = routine.first; n < routine.end; n++) {
        bool is_inner_jump = plan_op(plan, n) == OP_GTO;
        if (is_inner_jump && !stays_inside(facts, routine, n))
            return false;
        if (plan->steps[n].is_kept || (plan_awaits_keys(plan, n) && plan->context->repeated))
            return false;
        if (plan_op(plan, n) == OP_LBL && facts->at[routine.label].jumps > 1)
            return false;
        jumps_from_outside += facts->at[n].jumps;
        if (is_inner_jump)
            jumps_from_outside--;
    }
    return !jumps_from_outside && !plan_may_skip(plan, routine.end);
}

/* If the routine is empty, or begins with a step that keeps lift, the state at the call may reach
   the step after it. */
static bool can_replace_call(const PlanFacts *facts, Subroutine routine, int n) {
    const Plan *plan = facts->plan;
    int length = routine.end - routine.first;
    bool is_transparent = !length || plan_step(plan, routine.first)->lift == LIFT_KEPT;
    return plan_op(plan, n) == OP_GSB && (n < routine.label || n > routine.end) &&
           (length == 1 || !plan_may_skip(plan, n)) && facts_allow_seam(facts, n, routine.first) &&
           facts_allow_seam(facts, routine.end, n + 1) &&
           (!is_transparent || facts_allow_seam(facts, n, n + 1));
}

static bool calls(const PlanFacts *facts, int n, Subroutine routine) {
    return facts_jump_lands_on(facts, n, routine.label);
}

/* Two calls side by side are refused: nothing has checked that one copy can run on into another. */
static bool can_replace_calls(const PlanFacts *facts, Subroutine routine) {
    for (int n = 1; n <= facts->plan->length; n++) {
        if (!calls(facts, n, routine))
            continue;
        int next = n + 1;
        while (plan_step(facts->plan, next)->lift == LIFT_KEPT)
            next++;
        if (!can_replace_call(facts, routine, n) || calls(facts, next, routine))
            return false;
    }
    return true;
}

static void offer_routine(Offers *offers, const PlanFacts *facts, Subroutine routine) {
    const Plan *plan = facts->plan;
    int length = routine.end - routine.first, count = facts->at[routine.label].jumps;
    int whole_length = length + 2; /* with its LBL and RTN */
    if (count * (length - 1) >= whole_length || !is_self_contained(facts, routine) ||
        !can_replace_calls(facts, routine))
        return;
    PlanChange *change = offer(offers, "the subroutine's steps can stand in place of the call");
    for (int n = 1; n <= plan->length; n++)
        if (calls(facts, n, routine))
            change_splice(offers, change, n, 1, plan->steps + routine.first, length);
    change_remove(offers, change, routine.label, whole_length);
}

void offer_inlining(Offers *offers, const PlanFacts *facts) {
    const Plan *plan = facts->plan;
    if (facts->loses_returns)
        return;
    for (int label = 1; label <= plan->length; label++) {
        if (!facts->at[label].jumps || plan->steps[label].is_kept ||
            !plan_has_gap_before(plan, label))
            continue;
        Subroutine routine = {label, label + 1, label + 1};
        while (routine.end <= plan->length && plan_op(plan, routine.end) != OP_RTN)
            routine.end++;
        if (routine.end <= plan->length)
            offer_routine(offers, facts, routine);
    }
}
