/* Routines that end alike. One, the keeper, keeps the ending, and the others jump to it. */
#include "asm/shrink/rewrites.h"

/* A routine that ends as the keeper does. */
typedef struct {
    int exit;   /* its GTO or RTN */
    int shared; /* how many steps before that are the same */
} Sharer;

typedef struct {
    int end; /* the keeper's GTO or RTN, or the LBL that it runs on into */
    ARRAY(Sharer) sharers;
} Ending;

static bool is_exit(const Plan *plan, int n) {
    return step_is_exit(plan_step(plan, n));
}

static bool is_last_step(const PlanFacts *facts, int n) {
    return facts->at[n].is_reached && is_exit(facts->plan, n) && !plan_may_skip(facts->plan, n);
}

static bool ends_like(const PlanFacts *facts, int exit, int end) {
    const Plan *plan = facts->plan;
    if (plan_op(plan, end) != OP_LBL)
        return exit != end && facts_allow_exit(facts, exit, end);
    return plan_op(plan, exit) == OP_GTO && facts_jump_lands_on(facts, exit, end);
}

/* Whether step `kept` can do the work of step `n`. */
static bool can_stand_for(const PlanFacts *facts, int kept, int n) {
    const Plan *plan = facts->plan;
    if (!n || !kept || plan->steps[n].is_fixed || plan->steps[kept].is_fixed)
        return false;
    if (is_exit(plan, n))
        return plan_may_skip(plan, n) && plan_may_skip(plan, kept) &&
               facts_allow_exit(facts, n, kept);
    bool resumes_alike = plan->steps[n].resumes == plan->steps[kept].resumes;
    bool keys_agree = !plan_awaits_keys(plan, n) || facts->at[n].zone == facts->at[kept].zone;
    return plan_steps_match(plan, n, kept) && resumes_alike && keys_agree;
}

/* Whether a GTO or a LBL can be put in before step `n`. */
static bool can_split_at(const PlanFacts *facts, int n) {
    return !plan_may_skip(facts->plan, n) && facts_allow_seam(facts, n, n);
}

static bool can_share(const PlanFacts *facts, const Sharer *sharer, int length) {
    return sharer->shared >= length && can_split_at(facts, sharer->exit - length);
}

/* False if no routine shares so many steps. */
static bool offer_length(Offers *offers, const PlanFacts *facts, const Ending *ending, int length) {
    const Plan *plan = facts->plan;
    int first = ending->end - length, count = 0;
    bool is_shared = false;
    for (int i = 0; i < ending->sharers.count; i++) {
        is_shared |= ending->sharers.items[i].shared >= length;
        count += can_share(facts, &ending->sharers.items[i], length);
    }
    if (!count || !can_split_at(facts, first))
        return is_shared;
    PlanChange *change = offer(offers, "these routines end alike, and can share one ending");
    change->shares_steps = true;
    PlanStep label = change_label_before(offers, change, plan, first, ROLE_TAIL);
    for (int i = 0; i < ending->sharers.count; i++)
        if (can_share(facts, &ending->sharers.items[i], length))
            change_replace(offers, change, ending->sharers.items[i].exit - length, length + 1,
                           plan_new_jump(OP_GTO, &label));
    change->later_saving = facts->at[ending->end].jumps == count;
    return true;
}

/* `exits` ends with NO_STEP. */
static void offer_ending(Offers *offers, const PlanFacts *facts, int end, const int *exits) {
    Ending ending = {.end = end};
    for (; *exits != NO_STEP; exits++) {
        Sharer sharer = {*exits, 0};
        if (!ends_like(facts, sharer.exit, end))
            continue;
        while (can_stand_for(facts, end - sharer.shared - 1, sharer.exit - sharer.shared - 1))
            sharer.shared++;
        if (sharer.shared)
            *ARRAY_ADD(offers->arena, ending.sharers) = sharer;
    }
    int length = 1;
    while (offer_length(offers, facts, &ending, length))
        length++;
}

void offer_merged_tails(Offers *offers, const PlanFacts *facts) {
    const Plan *plan = facts->plan;
    int *exits = arena_allocate(offers->arena, ((size_t)plan->length + 1) * sizeof(int));
    int count = 0;
    for (int n = 1; n <= plan->length; n++)
        if (is_last_step(facts, n))
            exits[count++] = n;
    for (int n = plan->length; n >= 1; n--)
        if (is_last_step(facts, n) || facts->at[n].jumps)
            offer_ending(offers, facts, n, exits);
}
