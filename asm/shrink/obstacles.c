/* Programs whose steps must stay where they are, and what is assumed about the others. */
#include "asm/shrink/obstacles.h"

/* Whether a run can go on from step 224 to step 001. */
static bool runs_round(const PlanFacts *facts) {
    int length = facts->plan->length;
    return length <= PROGRAM_STEPS && length + PLAN_PADDING > PROGRAM_STEPS &&
           (facts->at[PROGRAM_STEPS + 1].is_reached || facts->at[length + PLAN_PADDING].is_reached);
}

static Caveats forbidding(int step, const char *text) {
    return (Caveats){1, {{step, text}}, true};
}

static bool merges(const Plan *plan, int n) {
    return plan_op(plan, n) == OP_MERGE;
}

static int find_reached(const PlanFacts *facts, bool (*is_wanted)(const Plan *, int)) {
    for (int n = 1; n <= facts->plan->length; n++)
        if (facts->at[n].is_reached && is_wanted(facts->plan, n))
            return n;
    return NO_STEP;
}

Caveats caveats_of(const PlanFacts *facts) {
    if (runs_round(facts))
        return forbidding(facts->plan->length,
                          "no step can go, because the program runs on from step 224 to step 001");
    int jump = find_reached(facts, plan_jumps_by_i), merge = find_reached(facts, merges);
    int jump_back = jump == NO_STEP ? NO_STEP : find_jump_by_negative_i(facts);
    if (jump_back != NO_STEP)
        return forbidding(jump_back, "no step can move, because the program can make I negative "
                                     "for this jump, which then counts steps back");
    Caveats caveats = {0};
    if (jump != NO_STEP)
        caveats.of[caveats.count++] =
            (Caveat){jump, "this assumes that at each jump through (i), I is not negative and "
                           "selects a label that the program has"};
    if (merge != NO_STEP)
        caveats.of[caveats.count++] =
            (Caveat){merge, "this assumes that the card which is merged holds data, and not steps"};
    return caveats;
}

void caveats_add_for_result(Caveats *caveats, const PlanFacts *facts) {
    const Plan *plan = facts->plan;
    if (!caveats->forbid_changes && runs_round(facts))
        caveats->of[caveats->count++] =
            (Caveat){plan->steps[plan->length].near,
                     "the program now fills memory, so it would run on from step 224 to step 001; "
                     "it needs room for a stop at its end"};
}
