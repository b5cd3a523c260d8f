/* Runs that one step nearly does. */
#include "asm/shrink/rewrites.h"

#include <string.h>

/* Steps by their names, with a bar after each. */
static const struct {
    const char *run;
    Op shorter;
} NEARLY[] = {
    {"2|y^x|", OP_SQUARE},
    {".|5|y^x|", OP_SQRT},
    {"0|.|5|y^x|", OP_SQRT},
    {"1|CHS|y^x|", OP_RECIPROCAL},
    {"1/x|*|", OP_DIVIDE},
    {"1/x|/|", OP_MULTIPLY},
    {"PI|*|1|8|0|/|", OP_TO_RADIANS},
    {"1|8|0|/|PI|*|", OP_TO_RADIANS},
    {"PI|1|8|0|/|*|", OP_TO_RADIANS},
    {"1|8|0|*|PI|/|", OP_TO_DEGREES},
    {"PI|/|1|8|0|*|", OP_TO_DEGREES},
    {"1|8|0|PI|/|*|", OP_TO_DEGREES},
};

/* The run's length if it stands at step `first`, or else 0. */
static int length_at(const Plan *plan, int first, const char *run) {
    int n = first;
    for (; *run; n++) {
        const char *name = plan_step(plan, n)->name;
        size_t length = strlen(name);
        if (strncmp(run, name, length) != 0 || run[length] != '|' || plan->steps[n].constant)
            return 0;
        run += length + 1;
    }
    return n - first;
}

void offer_inexact_runs(Offers *offers, const PlanFacts *facts) {
    const Plan *plan = facts->plan;
    for (int n = 1; n <= plan->length; n++) {
        if (plan_may_skip(plan, n) || !facts_allow_seam(facts, n, n))
            continue;
        for (int i = 0; i < COUNT_OF(NEARLY); i++) {
            int length = length_at(plan, n, NEARLY[i].run);
            if (length)
                change_replace(offers, offer(offers, NULL), n, length,
                               plan_new_step(NEARLY[i].shorter, 0));
        }
    }
}
