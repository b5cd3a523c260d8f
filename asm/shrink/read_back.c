/* Checking that a shortened source assembles to the steps that were planned. */
#include "asm/shrink/read_back.h"

#include "asm/shrink/revision.h"
#include "asm/source/source.h"

Unit *assemble_in_place_of(const Unit *unit, const Buffer *text, Files *files) {
    Report quiet = {0};
    Unit *source = unit_new(unit->text.path);
    source->raw =
        (Word){arena_slice(&source->arena, buffer_text(text), text->length), (int)text->length};
    text_decode(&source->text, &source->arena, source->text.path, text);
    source_assemble(source, files, &quiet);
    if (quiet.errors)
        source->state = UNIT_FAULTY;
    report_clear(&quiet);
    return source;
}

static bool is_step_of(const Code *code, const Plan *plan, int n) {
    const PlanStep *step = &plan->steps[n];
    if (code_has_named_label(code, n) != step->is_named)
        return false;
    if (code_step(code, n)->op != plan_op(plan, n))
        return false;
    if (!step->is_named && code->steps[n].code != step->code)
        return false;
    return !plan_jumps_plainly(plan, n) || plan->steps[code_target(code, n)].label == step->label;
}

void plan_write_source(Buffer *out, const Plan *plan) {
    Arena arena = {0};
    Revision revision = revision_of(plan, &arena);
    revision_write(out, &revision);
    arena_free(&arena);
}

/* A PlanFilter, whose data is the Files: whether the plan's source assembles to the plan. */
static bool reads_back(const Plan *plan, void *files) {
    Buffer text = {0};
    plan_write_source(&text, plan);
    Unit *unit = assemble_in_place_of(plan->context->unit, &text, files);
    bool is_same = unit->state != UNIT_FAULTY && unit->code.length == plan->length;
    for (int n = 1; is_same && n <= plan->length; n++)
        is_same = is_step_of(&unit->code, plan, n);
    unit_free(unit);
    buffer_free(&text);
    return is_same;
}

/* A change can alter how the words beside it are read, or how a formula is compiled. That is rare,
   so each change is read back only if all of them together fail. */
Shortening *shorten_checked(const Unit *unit, Assumptions assumptions, Files *files) {
    Shortening *shortening = shorten(unit, assumptions, (PlanFilter){0});
    if (unit->form != FORM_SOURCE || !shortening->saved ||
        reads_back(&shortening->version->plan, files))
        return shortening;
    shortening_free(shortening);
    return shorten(unit, assumptions, (PlanFilter){reads_back, files});
}
