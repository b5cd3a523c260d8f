/* Reading a source for an editor. */
#include "sim/editor/editor.h"

#include "asm/code/labels.h"
#include "asm/flow/stack_view.h"
#include "asm/flow/warnings.h"
#include "asm/shrink/hints.h"

#include <stdlib.h>

/* Where steps are missing because of an error, the warnings would be about the gaps. */
static void check(Analysis *analysis) {
    Unit *unit = analysis->unit;
    if (unit->state == UNIT_FAULTY)
        labels_choose(&unit->code, unit_captioned_keys(unit), SEVERITY_ERROR, NULL);
    else
        warnings_check(unit, 0, SEVERITY_WARNING, &analysis->report);
}

Analysis *analysis_new(Files *files, const char *path) {
    Analysis *analysis = allocate(sizeof *analysis);
    analysis->path = arena_copy(&analysis->arena, path);
    analysis->files = files;
    Loader loader = {.options = {.accepted = UNIT_FAULTY, .misfit = MISFIT_ERROR},
                     .files = files,
                     .report = &analysis->report};
    Buffer bytes = {0};
    if (files_read(files, path, &bytes, (Place){0}, &analysis->report))
        analysis->unit = load_bytes(&loader, path, &bytes);
    buffer_free(&bytes);
    if (analysis->unit)
        check(analysis);
    return analysis;
}

void analysis_free(Analysis *analysis) {
    if (!analysis)
        return;
    if (analysis->stack)
        stack_view_free(analysis->stack);
    unit_free(analysis->unit);
    report_clear(&analysis->report);
    arena_free(&analysis->arena);
    free(analysis);
}

void analysis_add_hints(Analysis *analysis) {
    if (!analysis->has_hints && analysis->unit && analysis->unit->state != UNIT_FAULTY)
        hints_give(analysis->unit, (ShrinkOptions){.is_quick = true}, NULL, &analysis->report);
    analysis->has_hints = true;
}
