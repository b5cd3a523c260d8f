/* Whether the jumps of a plan would land where it means them to. */
#include "asm/shrink/links.h"

#include "asm/code/labels.h"

#include <stdlib.h>

/* `ahead` has the LBL that each real label finds from step `n`. */
static bool lands_as_meant(const Plan *plan, int n, const Landings *ahead) {
    const PlanStep *jump = &plan->steps[n];
    if (!plan_jumps_by_i(plan, n))
        return jump->is_named || ahead->of[plan_step(plan, n)->operand] == jump->label;
    const Landings *meant = &plan->context->landings.items[jump->label];
    for (Label label = 0; label < LABEL_COUNT; label++)
        if (meant->of[label] != NO_LABEL && meant->of[label] != ahead->of[label])
            return false;
    return true;
}

static void note_label(const Plan *plan, int n, Landings *ahead) {
    if (plan_has_real_label(plan, n))
        ahead->of[plan_step(plan, n)->operand] = plan->steps[n].label;
}

/* The search goes round, so the first pass only learns what lies beyond the last step. */
static bool real_jumps_land(const Plan *plan) {
    Landings ahead = {{NO_LABEL}};
    for (int n = plan->length; n >= 1; n--)
        note_label(plan, n, &ahead);
    for (int n = plan->length; n >= 1; n--) {
        note_label(plan, n, &ahead);
        if (step_is_jump(plan_step(plan, n)) && !lands_as_meant(plan, n, &ahead))
            return false;
    }
    return true;
}

static bool has_names(const Plan *plan) {
    for (int n = 1; n <= plan->length; n++)
        if (plan->steps[n].is_named)
            return true;
    return false;
}

/* Asks the assembler which real labels it would give. */
static bool names_fit(const Plan *plan) {
    int size = plan->length > PROGRAM_STEPS ? plan->length : PROGRAM_STEPS;
    Code code = {.steps = allocate((1 + (size_t)size) * sizeof(CodeStep)),
                 .length = plan->length,
                 .size = size};
    for (int n = 1; n <= plan->length; n++) {
        code.steps[n].code = plan->steps[n].code;
        code.steps[n].label = plan->steps[n].is_named ? plan->steps[n].label : NO_NAME;
    }
    bool fit = labels_choose(&code, unit_captioned_keys(plan->context->unit), SEVERITY_NOTE, NULL);
    for (int n = 1; fit && n <= plan->length; n++)
        fit =
            !plan->steps[n].is_named || plan->context->nameable >> code_step(&code, n)->operand & 1;
    free(code.steps);
    return fit;
}

/* A program that is out of labels may still lose steps, so long as it asks for no more labels. */
static bool links_hold(const Plan *plan, bool has_new_label) {
    if (!real_jumps_land(plan))
        return false;
    if (!plan->context->unit->code.has_real_labels)
        return !has_new_label;
    return !has_names(plan) || names_fit(plan);
}

static void write_out_newest_label(Plan *plan, Label digit) {
    for (int n = 1; n <= plan->length; n++) {
        PlanStep *step = &plan->steps[n];
        if (step->label == plan->next_label - 1 && !plan_jumps_by_i(plan, n)) {
            step->code = (uint8_t)step_code(plan_op(plan, n), digit);
            step->is_named = false;
        }
    }
}

bool links_settle(Plan *plan, bool has_new_label) {
    if (links_hold(plan, has_new_label))
        return true;
    for (Label digit = 0; has_new_label && digit < LABEL_A; digit++) {
        if (plan->context->keyed >> digit & 1)
            continue;
        write_out_newest_label(plan, digit);
        if (links_hold(plan, true))
            return true;
    }
    return false;
}
