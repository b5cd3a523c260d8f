/* The plan of a unit as it was written. */
#include "asm/shrink/first_plan.h"

#include "asm/shrink/entry_labels.h"

#include <string.h>

/* Jumps through (i) that find the same labels share an index, and so they match. */
static int landings_index(PlanContext *context, int n) {
    Landings landings;
    for (Label label = 0; label < LABEL_COUNT; label++)
        landings.of[label] = (int16_t)code_find_real_label(&context->unit->code, n, label);
    for (int i = 0; i < context->landings.count; i++)
        if (memcmp(&context->landings.items[i], &landings, sizeof landings) == 0)
            return i;
    *ARRAY_ADD(&context->arena, context->landings) = landings;
    return context->landings.count - 1;
}

/* The unit's own labels are told apart by their step numbers. */
static int label_of(PlanContext *context, int n) {
    const Step *step = code_step(&context->unit->code, n);
    if (step_is_indirect_jump(step))
        return landings_index(context, n);
    if (step_is_jump(step))
        return code_target(&context->unit->code, n);
    return step->op == OP_LBL ? n : NO_LABEL;
}

/* A constant is told apart by the step at which it is first used. */
static int constant_of(const Plan *plan, int n) {
    const Unit *unit = plan->context->unit;
    const CodeStep *step = &unit->code.steps[n];
    if (step->goes_on)
        return plan->steps[n - 1].constant;
    if (!step->name || !step_can_start_number(&STEPS[step->code]))
        return 0;
    int first = 1;
    while (first < n && !(plan->steps[first].constant == first &&
                          strcmp(unit->code.steps[first].name, step->name) == 0))
        first++;
    return first;
}

/* Whether R/S after step `n` must go on as it does. Step 0 is the top of memory. */
static bool must_resume(const PlanContext *context, int n) {
    const Code *code = &context->unit->code;
    Op op = code_step(code, n)->op;
    if (n == code->length || (op != OP_RTN && op != OP_RUN_STOP))
        return false;
    bool is_given_up = context->assumptions.no_resume && (op == OP_RTN || n == 0) &&
                       code_step(code, n + 1)->op == OP_LBL;
    return !is_given_up;
}

Plan plan_of_unit(PlanContext *context) {
    const Code *code = &context->unit->code;
    Plan like = {.context = context, .next_label = code->length + 1};
    Plan plan = plan_blank(&like, code->length, &context->arena);
    plan.steps[0].resumes = must_resume(context, 0);
    for (int n = 1; n <= code->length; n++) {
        const CodeStep *step = &code->steps[n];
        bool is_named = code_has_named_label(code, n);
        plan.steps[n] = (PlanStep){
            .code = is_named ? (uint8_t)step_code(code_step(code, n)->op, 0) : step->code,
            .is_named = is_named,
            .is_fixed = step->formula || step->is_included,
            .resumes = must_resume(context, n),
            .label = (int16_t)label_of(context, n),
            .origin = (int16_t)n,
            .near = (int16_t)n,
            .constant = (int16_t)constant_of(&plan, n),
        };
    }
    entry_labels_mark(&plan, context);
    return plan;
}
