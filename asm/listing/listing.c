/* The listing reader's passes, in order; and the bare list of mnemonics. */
#include "asm/listing/listing.h"

#include "asm/listing/account.h"
#include "asm/listing/label_headings.h"
#include "asm/listing/layout.h"
#include "asm/listing/markup.h"
#include "asm/listing/numbering.h"
#include "asm/listing/phrases.h"
#include "asm/listing/programs.h"
#include "asm/listing/row_kinds.h"
#include "asm/listing/sheet.h"

static void make_rows(ListingReader *reader) {
    Unit *unit = reader->draft.unit;
    /* Not ARRAY_ADD, which would keep every outgrown copy of a huge file's rows. */
    reader->rows.items =
        arena_allocate(&reader->scratch, (size_t)(unit->text.lines.count + 1) * sizeof(Row));
    for (int i = 0; i < unit->text.lines.count; i++) {
        Word line = markup_strip(unit->text.lines.items[i], &unit->arena);
        if (word_trim(line).length)
            reader->rows.items[reader->rows.count++] =
                (Row){.text = line, .written = line, .line = i + 1};
    }
    sheet_rearrange(reader);
    for (Row *row = reader->rows.items; row < reader_rows_end(reader); row++)
        row_split(row, &reader->scratch);
    markup_strip_list(reader);
    row_kinds_find(reader);
}

/* False after reporting that there are no steps. */
static bool find_steps(ListingReader *reader, Findings *findings) {
    Report *report = reader->draft.report;
    Place file = place_of_file(reader->draft.unit->text.path);
    if (!layout_find_table(reader, findings)) {
        if (reader->options.layout == LAYOUT_NUMBERED)
            return report_error(report, file, "it has no numbered steps");
        *findings = phrases_find(reader);
    }
    if (!findings->entries.count)
        return report_error(
            report, file,
            "this is no HP-67 program: it is not source, a listing or a card that we know");
    if (findings->model_is_open)
        reader_error(reader, findings->entries.items[0].row, WHOLE_LINE,
                     "these keycodes give one program on the HP-67 and another on the HP-97; give "
                     "--model 67 or --model 97");
    label_headings_add(reader, findings);
    label_headings_check_bare(reader, findings);
    if (findings->columns.number)
        numbering_check(reader, findings);
    else if (!reader->options.renumber)
        numbering_check_sparse(reader, &findings->entries);
    return true;
}

static bool is_padding(const CodeStep *step) {
    return STEPS[step->code].op == OP_RUN_STOP && !step->comment && !step->remarks;
}

/* Some listings fill memory with R/S, or go on beyond it. One R/S at the end is kept as the
   author's own. */
static void trim_padding(Code *code) {
    int length = code->length;
    while (length > PROGRAM_STEPS && STEPS[code->steps[length].code].op == OP_RUN_STOP)
        length--;
    if (length > PROGRAM_STEPS)
        return;
    code->length = length;
    while (length && is_padding(&code->steps[length]))
        length--;
    if (code->length - length > 1)
        code->length = length;
}

void listing_read(Unit *unit, ListingOptions options, Report *report) {
    ListingReader reader = {.draft = {.unit = unit, .report = report}, .options = options};
    Findings findings;
    unit->form = FORM_LISTING;
    make_rows(&reader);
    if (!layout_is_columnwise(&reader) && programs_choose(&reader) &&
        row_kinds_find_model(&reader) && find_steps(&reader, &findings))
        account_for_rows(&reader, &findings);
    draft_finish(&reader.draft);
    trim_padding(&unit->code);
    arena_free(&reader.scratch);
}

/* RPN-67 writes the I register as the HP-97 does: STO I, RCL I, ISZ I. */
void listing_write_bare(Buffer *out, const Unit *unit) {
    for (int n = 1; n == 1 || n <= unit->code.length; n++) {
        const Step *step = code_step(&unit->code, n);
        if (op_takes_register(step->op) && step->operand == REGISTER_I)
            buffer_printf(out, "%.3s I\n", step->hp97_name);
        else
            buffer_printf(out, "%s\n", step->name);
    }
}
