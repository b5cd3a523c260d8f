/* Where a plan can go, how deep its calls are, and the state of lift and entry at each step. */
#include "asm/shrink/plan_facts.h"

void facts_targets(const PlanFacts *facts, int n, StepList *targets) {
    const Plan *plan = facts->plan;
    targets->count = 0;
    if (plan_jumps_plainly(plan, n))
        targets->steps[targets->count++] = facts_target(facts, n);
    if (!plan_jumps_by_i(plan, n))
        return;
    const Landings *landings = &plan->context->landings.items[plan->steps[n].label];
    for (Label label = 0; label < LABEL_COUNT; label++)
        if (landings->of[label] != NO_LABEL)
            targets->steps[targets->count++] = facts->label_at[landings->of[label]];
}

int facts_steps_onward(const PlanFacts *facts, int n) {
    const Plan *plan = facts->plan;
    switch (plan_op(plan, n)) {
    case OP_RTN: return 0;
    case OP_RUN_STOP: return plan->steps[n].resumes;
    case OP_GTO: return plan_misses_label(plan, n);
    default: return step_can_skip(plan_step(plan, n)) ? 2 : 1;
    }
}

static void find_labels(PlanFacts *facts) {
    const Plan *plan = facts->plan;
    int zone = 0;
    for (int n = 1; n <= plan->length; n++) {
        if (plan_op(plan, n) == OP_LBL) {
            facts->label_at[plan->steps[n].label] = (int16_t)n;
            if (!plan->steps[n].is_named &&
                plan->context->repeated >> plan_step(plan, n)->operand & 1)
                zone++;
        }
        facts->at[n].zone = (int16_t)zone;
    }
    for (int n = 1; n <= plan->length; n++) {
        if (facts->at[n].zone == zone) /* a search goes round, so the last zone is the first */
            facts->at[n].zone = 0;
        if (plan_jumps_plainly(plan, n))
            facts->at[facts_target(facts, n)].jumps++;
    }
}

/* Notes that a run comes to step `n`. True if that changes its facts. */
static bool arrive(PlanFacts *facts, int n, int depth, bool is_outermost) {
    StepFacts *at = &facts->at[n];
    bool is_news = !at->is_reached || depth > at->depth || (is_outermost && !at->may_be_outermost);
    at->is_reached = true;
    if (depth > at->depth)
        at->depth = (uint8_t)depth;
    at->may_be_outermost |= is_outermost;
    return is_news;
}

/* True if a further pass is needed. Once a return can be lost, any RTN may stop. */
static bool go_on_from(PlanFacts *facts, int n) {
    const Plan *plan = facts->plan;
    StepFacts *at = &facts->at[n];
    bool is_call = plan_op(plan, n) == OP_GSB, needs_pass = false;
    if (is_call && at->depth == RETURN_DEPTH && !facts->loses_returns) {
        facts->loses_returns = true;
        needs_pass = true;
    }
    at->may_be_outermost |= facts->loses_returns;
    for (int onward = facts_steps_onward(facts, n); onward; onward--)
        arrive(facts, n + onward, at->depth, at->may_be_outermost);
    if (plan_op(plan, n) == OP_RTN && at->may_be_outermost && plan->steps[n].resumes)
        arrive(facts, n + 1, 0, true);
    StepList targets;
    facts_targets(facts, n, &targets);
    int depth = at->depth + (is_call && at->depth < RETURN_DEPTH);
    for (int i = 0; i < targets.count; i++)
        if (arrive(facts, targets.steps[i], depth, at->may_be_outermost && !is_call))
            needs_pass |= targets.steps[i] < n;
    return needs_pass;
}

static void find_reach(PlanFacts *facts) {
    const Plan *plan = facts->plan;
    for (int n = 0; n <= plan->length; n++)
        if (n == 0 || plan->steps[n].is_entry)
            arrive(facts, n, 0, true);
    for (bool again = true; again; facts->work += plan->length) {
        again = false;
        for (int n = 0; n <= plan->length; n++)
            if (facts->at[n].is_reached)
                again |= go_on_from(facts, n);
    }
}

/* After a stop or a pause, the user may have pressed CLx or ENTER. */
static PossibleLift lift_after_step(const PlanFacts *facts, int n) {
    const Step *step = plan_step(facts->plan, n);
    if (step->op == OP_RTN || plan_awaits_keys(facts->plan, n))
        return LIFT_MAY_BE_EITHER;
    if (step->lift == LIFT_KEPT)
        return facts->at[n].lift;
    return step->lift == LIFT_ON ? LIFT_MAY_BE_ON : LIFT_MAY_BE_OFF;
}

/* Jumps and tests leave lift on and no number open, so only the neighbours of a step matter. */
static void find_lift_and_entry(PlanFacts *facts) {
    const Plan *plan = facts->plan;
    for (int n = 1; n <= plan->length + PLAN_PADDING; n++) {
        const Step *before = plan_step(plan, n - 1);
        bool follows_skip = n > 1 && plan_may_skip(plan, n - 1);
        facts->at[n].lift = lift_after_step(facts, n - 1) | (follows_skip ? LIFT_MAY_BE_ON : 0);
        facts->at[n].follows_mean = before->op == OP_MEAN || (facts->at[n - 1].follows_mean &&
                                                              !plan_has_gap_before(plan, n));
        facts->at[n].in_number = step_can_start_number(before) ||
                                 (step_keeps_entry(before) && facts->at[n - 1].in_number);
    }
    for (int n = plan->length; n >= 1; n--) {
        const Step *step = plan_step(plan, n);
        const StepFacts *next = &facts->at[n + 1];
        facts->at[n].notices_lift =
            step->lift == LIFT_KEPT ? next->notices_lift : step_pushes(step);
        facts->at[n].notices_number =
            step->entry == ENTRY_KEPT ? next->notices_number : step->entry != ENTRY_ENDS;
    }
}

PlanFacts facts_of(const Plan *plan, Arena *arena) {
    size_t steps = (size_t)plan->length + 1 + PLAN_PADDING;
    PlanFacts facts = {.plan = plan,
                       .at = arena_allocate(arena, steps * sizeof(StepFacts)),
                       .label_at =
                           arena_allocate(arena, (size_t)plan->next_label * sizeof(int16_t))};
    find_labels(&facts);
    find_reach(&facts);
    find_lift_and_entry(&facts);
    return facts;
}

bool facts_allow_seam(const PlanFacts *facts, int from, int to) {
    const StepFacts *before = &facts->at[from], *after = &facts->at[to];
    bool changes_lift = before->lift != LIFT_MAY_BE_ON && after->notices_lift;
    bool changes_number = before->in_number && after->notices_number;
    return !changes_lift && !changes_number;
}

bool facts_allow_exit(const PlanFacts *facts, int old, int other) {
    const Plan *plan = facts->plan;
    if (!plan_steps_match(plan, old, other))
        return false;
    if (plan_op(plan, old) == OP_GTO)
        return !plan_misses_label(plan, old);
    bool keys_agree =
        !facts->at[old].may_be_outermost || facts->at[old].zone == facts->at[other].zone;
    return plan_op(plan, old) == OP_RTN && !plan->steps[old].resumes && keys_agree;
}
