/* Deciding whether a listing is a table or phrases; and the bare list of mnemonics. */
#include "asm/listing/listing.h"

#include "asm/listing/numbering.h"

/* What the first rows are, by count. */
typedef struct {
    int code;    /* rows with words that are not furniture */
    int phrases; /* of those, the ones that read wholly as steps and numbers */
} RowCounts;

static RowCounts count_rows(const Reader *reader) {
    RowCounts counts = {0};
    for (int i = 0; i < reader->rows.count && counts.code < 1000; i++) {
        const Row *row = &reader->rows.items[i];
        if (row->count && !row_is_furniture(row)) {
            counts.code++;
            counts.phrases += row_is_phrases(row);
        }
    }
    return counts;
}

static bool is_label(const Entry *entry) {
    return entry->named.words && STEPS[entry->named.step.code].op == OP_LBL;
}

/* "20 STO I" is step 20 only if the numbers rise by one, or are written as no one writes data. */
static bool is_numbered(Reader *reader, const Table *table, RowCounts counts) {
    const Entries *entries = &table->entries;
    int rising = 0, marked = 0, labels = 0;
    for (int i = 0; i < entries->count; i++) {
        const Entry *entry = &entries->items[i];
        for (int before = i - 1; before >= 0 && before >= i - 8; before--)
            rising += entries->items[before].number.value + 1 == entry->number.value;
        marked += entry->number.padded || (entry->number.suffix && entry->number.suffix != '.');
        labels += is_label(entry);
    }
    bool has_codes = table->columns.keycodes != KEYCODES_NONE || table->columns.hex;
    if (marked && (marked > 1 || entries->items[0].number.value == 1 || counts.code == 1))
        return true;
    if (!rising || 2 * rising < entries->count - 1)
        return false;
    bool every_row = entries->count >= counts.code;
    if (has_codes || counts.phrases < counts.code || (labels && 2 * entries->count > counts.code))
        return has_codes || labels || 2 * entries->count > counts.code;
    if (every_row && entries->items[0].number.value == 1 && !entries->items[0].number.suffix)
        report_warning(reader->draft.report,
                       reader_place(reader, entries->items[0].row, (Field){0, 1}),
                       "the numbers could be data or step numbers, and are taken as step numbers; "
                       "give --layout phrases or --layout numbered");
    return every_row && entries->items[0].number.value == 1;
}

/* Without numbers, most rows must have keycodes, and some of those must look like no number. */
static bool has_keycodes(const Table *table, RowCounts counts) {
    int complete = 0, telling = 0;
    for (int i = 0; i < table->entries.count; i++) {
        const Entry *entry = &table->entries.items[i];
        if (entry_is_complete(entry, &table->columns)) {
            complete++;
            telling += table->columns.mnemonic || entry->keycodes.end - entry->keycodes.first > 1;
        }
    }
    return telling > 1 && 2 * complete > counts.code;
}

static bool find_table(Reader *reader, Table *table) {
    Layout told = reader->options.layout;
    if (told == LAYOUT_PHRASES || told == LAYOUT_REMARKS)
        return false;
    RowCounts counts = count_rows(reader);
    Table unnumbered = told == LAYOUT_NUMBERED ? (Table){0} : table_find(reader, false);
    *table = table_find(reader, true);
    numbering_drop_prose(reader, table);
    bool is_keyed = has_keycodes(&unnumbered, counts);
    if (table->entries.count && (!is_keyed || table->score >= unnumbered.score) &&
        (told == LAYOUT_NUMBERED || is_numbered(reader, table, counts)))
        return true;
    *table = unnumbered;
    return is_keyed;
}

/* Some listings fill memory with R/S. One R/S at the end is kept as the author's own. */
static void trim_padding(Unit *unit) {
    int length = unit->code.length;
    while (length && !unit->code.steps[length].code && !unit->code.steps[length].comment &&
           !unit->code.steps[length].remarks)
        length--;
    if (unit->code.length - length > 1 && unit->code.length <= PROGRAM_STEPS)
        unit->code.length = length;
}

void listing_read(Unit *unit, ListingOptions options, Report *report) {
    Reader reader = {.draft = {.unit = unit, .report = report}, .options = options};
    Table table;
    unit->form = FORM_LISTING;
    reader.rows = rows_split(unit, &reader.scratch);
    if (headings_find_model(&reader)) {
        if (find_table(&reader, &table))
            table_read(&reader, &table);
        else if (options.layout == LAYOUT_NUMBERED)
            report_error(report, place_of_file(unit->text.path), "it has no numbered steps");
        else
            phrases_read(&reader);
    }
    draft_finish(&reader.draft);
    trim_padding(unit);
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
