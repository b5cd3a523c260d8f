/* The last stage of assembly. */
#include "asm/fit.h"

#include "asm/code/labels.h"
#include "asm/shrink/shrink.h"

static Severity severity_of(Misfit misfit) {
    return misfit == MISFIT_WARNING ? SEVERITY_WARNING : SEVERITY_ERROR;
}

static void put_saving(Buffer *out, const Unit *unit, int excess, Files *files) {
    int saved = shrink_saving(unit, (ShrinkOptions){0}, files);
    if (saved)
        buffer_printf(out, "; --shrink would save %d step%s, which is %senough", saved,
                      plural(saved), saved < excess ? "not " : "");
    else
        buffer_put(out, "; --shrink would save no steps");
}

static bool check_length(const Unit *unit, Misfit misfit, Files *files, Report *report) {
    int excess = unit->code.length - PROGRAM_STEPS;
    if (excess <= 0)
        return true;
    Buffer saving = {0};
    if (misfit == MISFIT_ERROR_WITH_SAVING)
        put_saving(&saving, unit, excess, files);
    report_add(report, severity_of(misfit), unit_place(unit, PROGRAM_STEPS + 1),
               "the program is %d step%s too long: it has %d, and the HP-67 holds %d%s", excess,
               plural(excess), unit->code.length, PROGRAM_STEPS, buffer_text(&saving));
    buffer_free(&saving);
    return false;
}

void fit_unit(Unit *unit, Misfit misfit, Files *files, Report *report) {
    bool has_labels =
        labels_choose(&unit->code, unit_captioned_keys(unit), severity_of(misfit), report);
    if (!check_length(unit, misfit, files, report) || !has_labels) {
        unit->state = UNIT_UNFIT;
        return;
    }
    unit->program = code_program(&unit->code);
    unit->file.card = unit->is_data ? card_of_data(&unit->data, unit->modes)
                                    : card_of_program(&unit->program, unit->modes);
}
