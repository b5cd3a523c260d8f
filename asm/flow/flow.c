/* Where a program can go from each step. */
#include "asm/flow/flow.h"

bool step_set_is_empty(const StepSet *set) {
    for (int n = 1; n <= PROGRAM_STEPS; n++)
        if (set->has[n])
            return false;
    return true;
}

static void add(StepList *list, int n) {
    if (n != NO_STEP)
        list->steps[list->count++] = n;
}

StepList flow_targets(const Unit *unit, int n) {
    const Step *step = program_step(&unit->program, n);
    StepList targets = {0};
    if (!step_is_jump(step))
        return targets;
    if (step->operand != INDIRECT)
        add(&targets, program_find_label(&unit->program, n, step->operand));
    for (Label label = 0; step->operand == INDIRECT && label < LABEL_COUNT; label++) {
        int target = program_find_label(&unit->program, n, label);
        if (!unit_has_named_label(unit, target))
            add(&targets, target);
    }
    return targets;
}

bool flow_misses_label(const Unit *unit, int n) {
    const Step *step = program_step(&unit->program, n);
    return step_is_jump(step) && step->operand != INDIRECT && !flow_targets(unit, n).count;
}

StepList flow_onward(const Unit *unit, int n) {
    const Step *step = program_step(&unit->program, n);
    StepList onward = {0};
    if (step->op == OP_GTO)
        return flow_targets(unit, n);
    if (step->op != OP_RTN)
        add(&onward, step_after(n));
    if (step_can_skip(step))
        add(&onward, step_after(step_after(n)));
    return onward;
}

/* A repeated label is found only from a stop that lies after the one before it. */
bool flow_is_key_entry(const Unit *unit, int n) {
    const Program *program = &unit->program;
    const Step *label = program_step(program, n);
    if (label->op != OP_LBL || label->operand < LABEL_A || unit_has_named_label(unit, n))
        return false;
    for (int before = n - 1; before && program->codes[before] != program->codes[n]; before--) {
        Op op = program_step(program, before)->op;
        if (op == OP_RTN || op == OP_RUN_STOP || op == OP_PAUSE)
            return true;
    }
    return program_find_label(program, 1, label->operand) == n;
}

static void spread(const Unit *unit, StepSet *set, int n, bool past_returns) {
    if (set->has[n])
        return;
    set->has[n] = true;
    StepList onward = flow_onward(unit, n);
    Op op = program_step(&unit->program, n)->op;
    if (op == OP_GSB) {
        onward = flow_targets(unit, n);
        add(&onward, step_after(n));
    } else if (op == OP_RTN && past_returns) {
        add(&onward, step_after(n));
    }
    for (int i = 0; i < onward.count; i++)
        spread(unit, set, onward.steps[i], past_returns);
}

StepSet flow_live_steps(const Unit *unit) {
    StepSet live = {{0}};
    for (int n = 1; n <= PROGRAM_STEPS; n++)
        if (n == 1 || flow_is_key_entry(unit, n))
            spread(unit, &live, n, true);
    return live;
}

StepSet flow_steps_until_return(const Unit *unit, int n) {
    StepSet steps = {{0}};
    spread(unit, &steps, n, false);
    return steps;
}
