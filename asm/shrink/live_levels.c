/* Which stack levels may yet be read, at each step of a plan. */
#include "asm/shrink/plan_facts.h"

#include "asm/flow/levels.h"

static LevelSet live_before(const Step *step, bool lift, LevelSet after) {
    StackMove move = stack_move(step, lift);
    return levels_needed_before(&move, after);
}

/* A key that goes on with a number leaves the stack where it is. */
static LevelSet live_through(const PlanFacts *facts, int n, LevelSet after) {
    const Step *step = plan_step(facts->plan, n);
    const StepFacts *at = &facts->at[n];
    LevelSet live = at->in_number && step_can_start_number(step) ? after : 0;
    if (at->lift & LIFT_MAY_BE_ON)
        live |= live_before(step, true, after);
    if (at->lift & LIFT_MAY_BE_OFF)
        live |= live_before(step, false, after);
    return live;
}

static bool shows_stack(const PlanFacts *facts, int n) {
    Op op = plan_op(facts->plan, n);
    return plan_awaits_keys(facts->plan, n) || op == OP_WRITE_DATA ||
           (op == OP_RTN && facts->at[n].may_be_outermost);
}

/* True if the set grows. */
static bool add_levels(LevelSet *set, LevelSet more) {
    bool is_news = more & ~*set;
    *set |= more;
    return is_news;
}

/* What is live runs backwards. What the callers want after a return runs forwards, to each RTN.
   True if anything changes. */
static bool update(PlanFacts *facts, int n) {
    const Plan *plan = facts->plan;
    StepFacts *at = &facts->at[n];
    Op op = plan_op(plan, n);
    LevelSet after = op == OP_RTN ? at->live_on_return : 0;
    bool is_news = false;
    for (int onward = facts_steps_onward(facts, n); onward; onward--) {
        after |= op == OP_GSB ? 0 : at[onward].live;
        is_news |= add_levels(&at[onward].live_on_return, at->live_on_return);
    }
    StepList targets;
    facts_targets(facts, n, &targets);
    for (int i = 0; i < targets.count; i++) {
        StepFacts *target = &facts->at[targets.steps[i]];
        after |= target->live;
        is_news |=
            add_levels(&target->live_on_return, op == OP_GSB ? at[1].live : at->live_on_return);
    }
    if (plan_misses_label(plan, n))
        after = EVERY_LEVEL;
    if (shows_stack(facts, n))
        after |= plan->context->assumptions.only_x ? 1 << LEVEL_X : EVERY_LEVEL;
    return add_levels(&at->live, live_through(facts, n, after)) || is_news;
}

void facts_find_live_levels(PlanFacts *facts) {
    int last = facts->plan->length + PLAN_PADDING;
    for (bool is_news = true; is_news; facts->work += 2 * last) {
        is_news = false;
        for (int n = last; n >= 1; n--)
            if (facts->at[n].is_reached)
                is_news |= update(facts, n);
        for (int n = 1; is_news && n <= last; n++)
            if (facts->at[n].is_reached)
                update(facts, n);
    }
}
