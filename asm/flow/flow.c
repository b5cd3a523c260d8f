/* Where a program can go from each step. */
#include "asm/flow/flow.h"

#include "asm/flow/step_kinds.h"

bool step_set_is_empty(const StepSet *set) {
    for (int n = 1; n <= MOST_STEPS; n++)
        if (set->has[n])
            return false;
    return true;
}

static void add(StepList *list, int n) {
    if (n != NO_STEP)
        list->steps[list->count++] = n;
}

/* The first LBL after step `from` of each real label that is written out. */
static StepList indirect_targets(const Code *code, int from) {
    int first[LABEL_COUNT] = {NO_STEP};
    for (int n = code_after(code, from); n != from; n = code_after(code, n)) {
        const Step *step = code_step(code, n);
        if (step->op == OP_LBL && !code_has_named_label(code, n) && !first[step->operand])
            first[step->operand] = n;
    }
    StepList targets = {0};
    for (Label label = 0; label < LABEL_COUNT; label++)
        add(&targets, first[label]);
    return targets;
}

StepList flow_targets(const Code *code, int n) {
    const Step *step = code_step(code, n);
    StepList targets = {0};
    if (step_is_indirect_jump(step))
        return indirect_targets(code, n);
    if (step_is_jump(step))
        add(&targets, code_target(code, n));
    return targets;
}

/* Jumps through (i) with no label between them have the same targets. */
StepList *flow_all_targets(const Code *code, Arena *arena) {
    StepList *targets = arena_allocate(arena, (size_t)(1 + code->size) * sizeof *targets);
    int last_indirect = NO_STEP;
    for (int n = 1; n <= code->length; n++) {
        const Step *step = code_step(code, n);
        if (step->op == OP_LBL) {
            last_indirect = NO_STEP;
        } else if (step_is_indirect_jump(step)) {
            targets[n] = last_indirect ? targets[last_indirect] : flow_targets(code, n);
            last_indirect = n;
        } else if (step_is_jump(step)) {
            targets[n] = flow_targets(code, n);
        }
    }
    return targets;
}

bool flow_misses_label(const Code *code, int n) {
    const Step *step = code_step(code, n);
    return step_is_jump(step) && step->operand != INDIRECT && !flow_targets(code, n).count;
}

StepList flow_onward(const Code *code, int n) {
    const Step *step = code_step(code, n);
    StepList onward = {0};
    if (step->op == OP_GTO)
        return flow_targets(code, n);
    if (step->op != OP_RTN)
        add(&onward, code_after(code, n));
    if (step_can_skip(step))
        add(&onward, code_after(code, code_after(code, n)));
    return onward;
}

/* A repeated label is found only from a stop that lies after the one before it. */
bool flow_is_key_entry(const Code *code, int n) {
    const Step *label = code_step(code, n);
    if (label->op != OP_LBL || label->operand < LABEL_A || code_has_named_label(code, n))
        return false;
    for (int before = n - 1; before && code->steps[before].code != code->steps[n].code; before--)
        if (step_may_await_keys(code_step(code, before)))
            return true;
    return code_find_real_label(code, 1, label->operand) == n;
}

/* Adds to `set` all that can run from step `first`. */
static void spread(const Code *code, StepSet *set, int first, bool past_returns) {
    int16_t pending[MOST_STEPS];
    int count = 0;
    if (!set->has[first])
        pending[count++] = (int16_t)first;
    set->has[first] = true;
    while (count) {
        int n = pending[--count];
        Op op = code_step(code, n)->op;
        StepList onward = op == OP_GSB ? flow_targets(code, n) : flow_onward(code, n);
        if (op == OP_GSB || (op == OP_RTN && past_returns))
            add(&onward, code_after(code, n));
        for (int i = 0; i < onward.count; i++) {
            if (!set->has[onward.steps[i]])
                pending[count++] = (int16_t)onward.steps[i];
            set->has[onward.steps[i]] = true;
        }
    }
}

StepSet flow_live_steps(const Code *code) {
    StepSet live = {{0}};
    for (int n = 1; n <= code->size; n++)
        if (n == 1 || flow_is_key_entry(code, n))
            spread(code, &live, n, true);
    return live;
}

StepSet flow_steps_until_return(const Code *code, int n) {
    StepSet steps = {{0}};
    spread(code, &steps, n, false);
    return steps;
}
