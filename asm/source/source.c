/* The assembler's passes, in order. */
#include "asm/source/source.h"

#include "asm/source/assembler.h"

#include <string.h>

Place assembler_place(const Assembler *assembler, Word mark) {
    return place_in_text(&assembler->draft.unit->text, mark);
}

/* A comment mark may follow a word with no space between. */
static Word before_comment(Word line) {
    const char *mark = memchr(line.text, ';', (size_t)line.length);
    return mark ? word_between(line.text, mark) : line;
}

bool source_recognise(const Text *text) {
    bool has_named_label = false, has_step_numbers = false;
    for (int i = 0; i < text->lines.count; i++) {
        Word rest = before_comment(text->lines.items[i]), words[3];
        for (int n = 0; n < COUNT_OF(words); n++)
            words[n] = word_take(&rest);
        if (directive_named(words[0]))
            return true;
        if (word_is(words[0], "LBL") && name_is_well_formed(words[1]) &&
            !spell_step(words, words[2].length ? 3 : 2).words)
            has_named_label = true;
        has_step_numbers =
            has_step_numbers || strncmp(words[0].text, "001", 3) == 0 || word_is(words[0], "01");
    }
    return has_named_label && !has_step_numbers && !strstr(text->all.text, "//");
}

static void check_jumps_have_labels(Assembler *assembler) {
    Unit *unit = assembler->draft.unit;
    for (int n = 1; n <= unit->code.length; n++) {
        if (!code_has_named_label(&unit->code, n))
            continue;
        const char *end = word_end(unit->code.steps[n].place.mark);
        const Name *name = name_require(assembler, NAME_LABEL,
                                        word_between(end - strlen(unit->code.steps[n].name), end));
        unit->code.steps[n].label = name ? name->number : MOST_STEPS + 1;
    }
}

void source_read(Unit *unit, Report *report) {
    Assembler assembler = {.draft = {.unit = unit, .report = report}};
    unit->form = FORM_SOURCE;
    assembler_parse(&assembler);
    assemble_code(&assembler);
    draft_finish(&assembler.draft);
    check_jumps_have_labels(&assembler);
    if (unit->is_data && unit->code.length)
        report_error(report, assembler.data_place, "a card holds steps or data, but not both");
    arena_free(&assembler.scratch);
}
