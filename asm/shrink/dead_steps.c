/* Steps that cannot run. */
#include "asm/shrink/rewrites.h"

/* Whether a jump outside the steps from `first` up to `end` names the label, as a dead one may. */
static bool is_named_from_outside(const PlanFacts *facts, int label, int first, int end) {
    int jumps = facts->at[label].jumps;
    for (int n = first; jumps && n < end; n++)
        jumps -= facts_jump_lands_on(facts, n, label);
    return jumps > 0;
}

static bool is_dead(const PlanFacts *facts, int n) {
    const PlanStep *step = &facts->plan->steps[n];
    return !facts->at[n].is_reached && !step->is_fixed && !step->is_kept;
}

/* The steps from `first` up to `end` are dead. All can go but the labels that are still named. */
static void offer_run(Offers *offers, const PlanFacts *facts, int first, int end) {
    PlanChange *change = NULL;
    for (int from = first, n = first; n <= end; n++) {
        if (n < end && !is_named_from_outside(facts, n, first, end))
            continue;
        if (n > from) {
            if (!change)
                change = offer(offers, "nothing can reach these steps");
            change->is_local = true;
            change_remove(offers, change, from, n - from);
        }
        from = n + 1;
    }
}

void offer_dead_steps(Offers *offers, const PlanFacts *facts) {
    for (int first = 1; first <= facts->plan->length; first++) {
        int end = first;
        while (end <= facts->plan->length && is_dead(facts, end))
            end++;
        offer_run(offers, facts, first, end);
        first = end;
    }
}
