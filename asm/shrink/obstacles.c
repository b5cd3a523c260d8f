/* Programs whose steps must stay at their step numbers. */
#include "asm/shrink/obstacles.h"

static bool runs_round(const Facts *facts) {
    int length = facts->plan->length;
    return length <= PROGRAM_STEPS && length + PLAN_PADDING > PROGRAM_STEPS &&
           (facts->at[PROGRAM_STEPS + 1].is_reached || facts->at[length + PLAN_PADDING].is_reached);
}

Caveat caveat_of(const Facts *facts) {
    const Plan *plan = facts->plan;
    if (runs_round(facts))
        return (Caveat){"no step can go, because the program runs on from step 224 to step 001",
                        plan->length, true};
    for (int n = 1; n <= plan->length; n++) {
        if (!plan_jumps_by_i(plan, n) || !facts->at[n].is_reached)
            continue;
        int jump = find_jump_by_negative_i(facts);
        if (jump != NO_STEP)
            return (Caveat){"no step can move, because the program can make I negative for this "
                            "jump, which then counts steps back",
                            jump, true};
        return (Caveat){"this assumes that at each jump through (i), I is not negative and selects "
                        "a label that the program has",
                        n, false};
    }
    return (Caveat){0};
}
