/* The assembler's passes, in order. */
#include "asm/source/source.h"

#include "asm/flow/banks.h"
#include "asm/source/definitions.h"
#include "asm/source/directives.h"
#include "asm/source/items.h"
#include "asm/source/parse.h"
#include "asm/source/statements.h"

/* The second reading. Every directive is applied before any step is made, so that .scratch may
   stand anywhere. */
static void read_file(Assembler *assembler, SourceFile *file) {
    Unit *unit = assembler->draft.unit;
    assembler->file = file;
    file->tree = parse_file(&file->text, &unit->arena, unit, assembler->draft.report);
    for (const Statement *statement = file->tree.first; statement; statement = statement->next)
        directives_apply(assembler, statement);
}

/* The parser stops at too much code. The draft reports that as too many steps, unless formulas that
   give no step have kept the count down. */
static void check_all_was_read(const Assembler *assembler) {
    for (const SourceFile *file = assembler->all_files; file; file = file->next)
        if (file->tree.unread.text && assembler->draft.count <= MOST_STEPS)
            report_error(assembler->draft.report, place_in_text(&file->text, file->tree.unread),
                         "the program is far too long: at most %d steps and formulas are read",
                         MOST_STEPS);
}

void source_assemble(Unit *unit, Files *files, Report *report) {
    Assembler assembler = {.draft = {.unit = unit, .report = report}, .files = files};
    int errors = report->errors;
    unit->form = FORM_SOURCE;
    SourceFile *own = definitions_read(&assembler);
    for (SourceFile *file = assembler.all_files; file; file = file->next)
        read_file(&assembler, file);
    statements_assemble(&assembler, own);
    draft_finish(&assembler.draft);
    check_all_was_read(&assembler);
    items_link_jumps(&assembler);
    if (report->errors == errors)
        banks_check_names(unit, report);
    if (unit->is_data && unit->code.length)
        report_error(report, assembler.data_place, "a card holds steps or data, but not both");
    unit->statements = own->tree.first;
    arena_free(&assembler.temporary);
}
