/* Making a program shorter: its new source, and the account of what changed. */
#include "asm/shrink/shrink.h"

#include "asm/base/utf8.h"
#include "asm/code/labels.h"
#include "asm/shrink/revision.h"
#include "asm/shrink/shorten.h"
#include "asm/source/source.h"

/* Assembles `text` as if it stood where `unit` does, so that it finds the same included files. */
static Unit *assemble(const Unit *unit, const Buffer *text, Files *files) {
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

static void write_source(Buffer *out, const Plan *plan) {
    Arena arena = {0};
    Revision revision = revision_of(plan, &arena);
    revision_write(out, &revision);
    arena_free(&arena);
}

/* A PlanFilter, whose data is the Files: whether the plan's source assembles to the plan. */
static bool reads_back(const Plan *plan, void *files) {
    Buffer text = {0};
    write_source(&text, plan);
    Unit *unit = assemble(plan->context->unit, &text, files);
    bool is_same = unit->state != UNIT_FAULTY && unit->code.length == plan->length;
    for (int n = 1; is_same && n <= plan->length; n++)
        is_same = is_step_of(&unit->code, plan, n);
    unit_free(unit);
    buffer_free(&text);
    return is_same;
}

/* A change can alter how the words beside it are read, or how a formula is compiled. That is rare,
   so each change is read back only if all of them together fail. */
static Shortening *shorten_source(const Unit *source, ShrinkOptions options, Files *files) {
    Assumptions assumptions = {.no_resume = options.no_resume};
    Shortening *shortening = shorten(source, assumptions, (PlanFilter){0});
    if (!shortening->saved || reads_back(&shortening->version->plan, files))
        return shortening;
    shortening_free(shortening);
    return shorten(source, assumptions, (PlanFilter){reads_back, files});
}

static void put_place(Buffer *summary, Place place) {
    utf8_put_printable(summary, place.path);
    if (place.line)
        buffer_printf(summary, ":%d", place.line);
    buffer_put(summary, ": ");
}

static void put_summary(Buffer *summary, const Unit *unit, const Shortening *shortening) {
    for (int i = 0; i < shortening->savings.count; i++) {
        const Saving *saving = &shortening->savings.items[i];
        put_place(summary, unit_place(unit, saving->step));
        buffer_printf(summary, "%s\n", saving->text);
    }
    for (int i = 0; i < shortening->caveats.count; i++) {
        put_place(summary, unit_place(unit, shortening->caveats.of[i].step));
        buffer_printf(summary, "note: %s\n", shortening->caveats.of[i].text);
    }
    put_place(summary, place_of_file(unit->text.path));
    shortening_put_total(summary, shortening, "saved");
    buffer_char(summary, '\n');
}

/* What --source gives for a listing or a card. It has the same steps, and no named labels. */
static Unit *as_source(const Unit *unit, Files *files) {
    Buffer text = {0};
    source_write(&text, unit);
    Unit *source = assemble(unit, &text, files);
    labels_choose(&source->code, 0, SEVERITY_NOTE, NULL);
    buffer_free(&text);
    return source;
}

void shrink_source(Buffer *out, Buffer *summary, const Unit *unit, ShrinkOptions options,
                   Files *files) {
    Unit *written = unit->form == FORM_SOURCE ? NULL : as_source(unit, files);
    Shortening *shortening = shorten_source(written ? written : unit, options, files);
    write_source(out, &shortening->version->plan);
    put_summary(summary, unit, shortening);
    shortening_free(shortening);
    unit_free(written);
}

int shrink_saving(const Unit *unit, ShrinkOptions options) {
    Shortening *shortening =
        shorten(unit, (Assumptions){.no_resume = options.no_resume}, (PlanFilter){0});
    int saved = shortening->saved;
    shortening_free(shortening);
    return saved;
}
