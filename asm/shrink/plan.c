/* A program as the rewrites see it. */
#include "asm/shrink/plan.h"

Plan plan_blank(const Plan *like, int length, Arena *arena) {
    Plan plan = *like;
    plan.length = length;
    plan.steps = arena_allocate(arena, (size_t)(1 + length + PLAN_PADDING) * sizeof(PlanStep));
    return plan;
}

PlanStep plan_new_step(Op op, int operand) {
    return (PlanStep){.code = (uint8_t)step_code(op, operand)};
}

PlanStep plan_new_label(const Plan *plan, LabelRole role) {
    PlanStep label = plan_new_step(OP_LBL, 0);
    label.role = (uint8_t)role;
    label.is_named = true;
    label.label = (int16_t)plan->next_label;
    return label;
}

PlanStep plan_new_jump(Op op, const PlanStep *like) {
    PlanStep jump = plan_new_step(op, STEPS[like->code].operand);
    jump.is_named = like->is_named;
    jump.label = like->label;
    return jump;
}

bool plan_has_gap_before(const Plan *plan, int n) {
    Op op = plan_op(plan, n - 1);
    bool stops_for_good = (op == OP_RTN || op == OP_RUN_STOP) && !plan->steps[n - 1].resumes;
    bool leaves = op == OP_GTO && !plan_misses_label(plan, n - 1);
    return (stops_for_good || leaves) && (n == 1 || !plan_may_skip(plan, n - 1));
}
