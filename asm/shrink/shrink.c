/* Making a program shorter: its new source, and the account of what changed. */
#include "asm/shrink/shrink.h"

#include "asm/base/utf8.h"
#include "asm/code/labels.h"
#include "asm/shrink/read_back.h"
#include "asm/source/source.h"

static void put_summary(Buffer *summary, const Unit *unit, const Shortening *shortening) {
    for (int i = 0; i < shortening->savings.count; i++) {
        const Saving *saving = &shortening->savings.items[i];
        Place place = unit_place(unit, saving->step);
        diagnostic_put_place(summary, (Place){.path = place.path, .line = place.line});
        buffer_printf(summary, "%s\n", saving->text);
    }
    for (int i = 0; i < shortening->caveats.count; i++) {
        diagnostic_put_place(summary, unit_place(unit, shortening->caveats.of[i].step));
        buffer_printf(summary, "note: %s\n", shortening->caveats.of[i].text);
    }
    diagnostic_put_place(summary, place_of_file(unit->text.path));
    shortening_put_total(summary, shortening, "saved");
    buffer_char(summary, '\n');
}

/* What --source gives for a listing or a card. It has the same steps, and no named labels. */
static Unit *as_source(const Unit *unit, Files *files) {
    Buffer text = {0};
    source_write(&text, unit);
    Unit *source = assemble_in_place_of(unit, &text, files);
    labels_choose(&source->code, 0, SEVERITY_NOTE, NULL);
    buffer_free(&text);
    return source;
}

void shrink_source(Buffer *out, Buffer *summary, const Unit *unit, ShrinkOptions options,
                   Files *files) {
    Unit *written = unit->form == FORM_SOURCE ? NULL : as_source(unit, files);
    Shortening *shortening = shorten_checked(written ? written : unit,
                                             (Assumptions){.no_resume = options.no_resume}, files);
    plan_write_source(out, &shortening->version->plan);
    put_summary(summary, unit, shortening);
    shortening_free(shortening);
    unit_free(written);
}

int shrink_saving(const Unit *unit, ShrinkOptions options, Files *files) {
    Shortening *shortening =
        shorten_checked(unit, (Assumptions){.no_resume = options.no_resume}, files);
    int saved = shortening->saved;
    shortening_free(shortening);
    return saved;
}
