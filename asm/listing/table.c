/* From a table's entries to steps. */
#include "asm/listing/reader.h"

#include "asm/listing/numbering.h"

#include <ctype.h>

static bool is_empty(Field field) {
    return field.first == field.end;
}

static void report_disagreement(Reader *reader, const Entry *entry, Model model) {
    Report *report = reader->draft.report;
    Place keycodes = reader_place(reader, entry->row, entry->keycodes);
    Place whole = reader_place(reader, entry->row, entry->whole);
    bool blames_hex = entry->hex != NO_CODE && (is_empty(entry->keycodes) || !entry->named.words ||
                                                entry->keyed == entry->named.step.code);
    const char *named = STEPS[entry->named.words ? entry->named.step.code : entry->keyed].name;
    if (!blames_hex && entry->keyed == NO_CODE)
        report_error(report, keycodes,
                     "'%.*s' are the keycodes of no HP-%d step; --trust mnemonics takes '%s', and "
                     "--model names the calculator",
                     WORD_ARG(keycodes.mark), model == MODEL_97 ? 97 : 67, named);
    else
        report_error(
            report, whole,
            "the step reads '%s' but its %s '%s'; give --trust mnemonics or --trust keycodes",
            named, blames_hex ? "hex code is that of" : "keycodes are those of",
            STEPS[blames_hex ? entry->hex : entry->keyed].name);
}

/* The mnemonic's phrase, unless the codes say more or are trusted more. */
static Phrase settle(Reader *reader, const Entry *entry, Model model) {
    Phrase by_code = {.by_code = true,
                      .step.code = (uint8_t)(entry->hex != NO_CODE ? entry->hex : entry->keyed)};
    bool has_code = entry->hex != NO_CODE || entry->keyed != NO_CODE;
    Trust trust = reader->options.trust;
    if (entry_agrees(entry, model))
        return has_code && !entry->named.by_code ? by_code : entry->named;
    if (trust == TRUST_MNEMONICS && entry->named.words)
        return entry->named;
    if (entry->keyed != NO_CODE && !is_empty(entry->keycodes))
        by_code.step.code = (uint8_t)entry->keyed;
    if (trust != TRUST_KEYCODES || !has_code)
        report_disagreement(reader, entry, model);
    return by_code;
}

/* With no codes to check it by, "STO 1 2" or "FIX 4" could be more than a step and a remark. */
static void check_remark(Reader *reader, const Entry *entry) {
    const Row *row = entry->row;
    int at = entry->comment.first;
    if (!entry->runs_on || entry->keyed != NO_CODE || entry->hex != NO_CODE ||
        reader->options.layout == LAYOUT_NUMBERED)
        return;
    int words = row_phrase(row, at).words;
    if (words && at + words >= row_cell_end(row, at))
        report_error(reader->draft.report, reader_place(reader, row, (Field){at, at + words}),
                     "this could be another step or a remark; give each step its own number, or "
                     "give --layout numbered to take it as a remark");
    else if (!isalpha((unsigned char)row->words[at].text[0]))
        report_warning(reader->draft.report, reader_place(reader, row, entry->comment),
                       "taken as a remark on '%s'; --layout numbered confirms that",
                       STEPS[entry->named.step.code].name);
}

static void add_entry(Reader *reader, const Entry *entry, Model model) {
    Draft *draft = &reader->draft;
    Phrase phrase = settle(reader, entry, model);
    Place mnemonic = reader_place(reader, entry->row, entry->mnemonic);
    if (!entry->named.words && !is_empty(entry->mnemonic) &&
        reader->options.trust != TRUST_KEYCODES)
        report_warning(draft->report, mnemonic,
                       "'%.*s' is no name that we know; taken as '%s' from its keycodes, which "
                       "--trust keycodes confirms",
                       WORD_ARG(mnemonic.mark), STEPS[phrase.step.code].name);
    check_remark(reader, entry);
    if (draft->count >= PROGRAM_STEPS && STEPS[phrase.step.code].op == OP_RUN_STOP)
        return; /* padding */
    draft_phrase(draft, &phrase,
                 is_empty(entry->mnemonic) ? reader_place(reader, entry->row, entry->whole)
                                           : mnemonic);
    draft_comment(draft, draft->count,
                  row_comment(entry->row, entry->comment.first, entry->comment.end));
}

/* A row that holds no entry. `inside` is whether steps stand both above and below it. */
static void add_other_row(Reader *reader, const Table *table, const Row *row, bool inside) {
    Draft *draft = &reader->draft;
    Place place = reader_place(reader, row, (Field){0, row->code_count});
    Phrase step = row_mnemonic(row, 0);
    bool is_step = step.words && step.words == row_cell_end(row, 0);
    bool only_number = row->count == 1 && step_number_read(row->words[0]).digits > 1;
    if (row_is_furniture(row) || (only_number && table->columns.number))
        return;
    if (is_step && reader->options.renumber && !table->columns.repeated) {
        draft_phrase(draft, &step, place);
        draft_comment(draft, draft->count, row_comment(row, step.words, row->count));
        return;
    }
    if (row->count && !table->columns.number)
        report_error(draft->report, place,
                     "this line is no step; if it is a remark, start it with //");
    else if (is_step && reader->options.layout != LAYOUT_NUMBERED)
        report_warning(draft->report, place,
                       "this has no number, so it is taken as a remark%s; --renumber takes it as a "
                       "step, and --layout numbered as a remark",
                       inside ? "" : " after the last step");
    draft_remark(draft, row_comment(row, 0, row->count));
}

/* Each row without an entry is taken just before the first entry below it. */
void table_read(Reader *reader, Table *table) {
    Entries *entries = &table->entries;
    const Row *rows = reader->rows.items, *next = entries->items[0].row;
    bool *has_entry = arena_allocate(&reader->scratch, (size_t)reader->rows.count);
    for (int i = 0; i < entries->count; i++)
        has_entry[entries->items[i].row - rows] = true;
    if (table->model_is_open)
        report_error(reader->draft.report, reader_place(reader, next, (Field){0}),
                     "these keycodes give one program on the HP-67 and another on the HP-97; give "
                     "--model 67 or --model 97");
    headings_read(reader, next);
    if (table->columns.number)
        numbering_check(reader, table);
    for (int i = 0; i < entries->count; i++) {
        for (; next < entries->items[i].row; next++)
            if (!has_entry[next - rows])
                add_other_row(reader, table, next, true);
        add_entry(reader, &entries->items[i], table->columns.model);
    }
    for (; next < rows + reader->rows.count; next++)
        if (!has_entry[next - rows])
            add_other_row(reader, table, next, false);
}
