/* The walk through a listing's rows and entries that makes its steps. */
#include "asm/listing/account.h"

#include "asm/listing/table.h"

#define REMARK_ADVICE "; if it is a remark, put // before it"

/* A shift key that leads to no step is not itself the fault: the word after it is. */
static void report_unknown(ListingReader *reader, const Entry *entry) {
    const Row *row = entry->row;
    Field rest = entry->whole;
    if (field_length(rest) > 1 && spell_shift(row->words[rest.first]) &&
        !row_phrase(row, rest.first + 1).words)
        rest.first++;
    if (row->origins.count) {
        Place cell = reader_place(reader, row, rest);
        Suggestion suggestion = suggestion_for(cell.mark);
        spelling_suggest(&suggestion);
        reader_error(reader, row, rest, "no step is named '%.*s'%s", WORD_ARG(cell.mark),
                     suggestion.phrase);
        return;
    }
    int errors = reader->draft.report->errors;
    draft_unknown(&reader->draft, reader_place(reader, row, WHOLE_LINE), row->words + rest.first,
                  field_length(rest), REMARK_ADVICE);
    if (reader->draft.report->errors == errors)
        reader_error(reader, row, rest, "this is no step" REMARK_ADVICE);
}

/* "g LN" is taken by its name, but on an HP-67 those keys give another function. */
static void check_shift_key(const ListingReader *reader, const Entry *entry) {
    const Keycodes *keys = &entry_step(entry)->keycodes;
    if (!entry->named.step.words || entry_has_code(entry) ||
        spell_shift(entry->row->words[entry->mnemonic.first]) != KEY67_G ||
        keys->codes[0] != KEY67_F)
        return;
    int other = step_keyed_by((Keycodes){2, {KEY67_G, keys->codes[1]}});
    if (other != NO_CODE)
        reader_note(reader, entry->row, entry->mnemonic,
                    "taken as '%s', which needs f; with g, that key gives '%s'",
                    entry_step(entry)->name, STEPS[other].name);
}

static void add_entry(ListingReader *reader, const Findings *findings, const Entry *entry) {
    Draft *draft = &reader->draft;
    if (!entry_is_known(entry)) {
        report_unknown(reader, entry);
        return;
    }
    Phrase phrase = table_settle(reader, entry, &findings->columns);
    Field field = field_is_empty(entry->mnemonic) ? entry->whole : entry->mnemonic;
    check_shift_key(reader, entry);
    draft_phrase(draft, &phrase, reader_place(reader, entry->row, field));
}

/* By row, how many words the entries and their remarks take. */
static const int *count_claimed_words(ListingReader *reader, const Entries *entries) {
    int *claimed = arena_allocate(&reader->scratch, (size_t)reader->rows.count * sizeof *claimed);
    for (const Entry *entry = entries->items; entry < entries->items + entries->count; entry++) {
        int end = entry->remark.end > entry->whole.end ? entry->remark.end : entry->whole.end;
        claimed[entry->row - reader->rows.items] += end - entry->whole.first;
    }
    return claimed;
}

/* An entry that was taken for prose may leave a hole among the others of its row. */
static void check_row_is_claimed(const ListingReader *reader, const Row *row, int claimed) {
    bool starts_with_step_0 = row_number(row).value == 0;
    if (claimed + starts_with_step_0 < row->count && row->kind == ROW_TEXT &&
        reader->draft.count < MOST_STEPS)
        reader_note(reader, row, WHOLE_LINE,
                    "a part of this line is left out, for its number does not fit the others");
}

/* Each row without an entry is taken just before the first entry below it. In phrases, a remark
   belongs to the first step of its row. */
void account_for_rows(ListingReader *reader, const Findings *findings) {
    const Entry *entries = findings->entries.items, *end = entries + findings->entries.count;
    assert(entries < end);
    const Row *rows = reader->rows.items, *next = entries->row;
    const int *claimed = count_claimed_words(reader, &findings->entries);
    int run_on_count = 0;
    int commented = 0; /* the step that the entry's remark belongs to */
    for (const Entry *entry = entries; entry < end; entry++) {
        run_on_count += entry->runs_on;
        next = entry->row < next ? entry->row : next;
    }
    account_for_preamble(reader, findings, next);
    for (const Entry *entry = entries; entry < end; entry++) {
        for (; next <= entry->row; next++) {
            if (!claimed[next - rows])
                account_for_stray(reader, findings, next, entry);
            else if (!findings_are_phrases(findings))
                check_row_is_claimed(reader, next, claimed[next - rows]);
        }
        if (!findings_are_phrases(findings) || !entry->whole.first)
            commented = reader->draft.count + 1;
        add_entry(reader, findings, entry);
        draft_comment(&reader->draft, commented,
                      account_for_remark(reader, findings, entry, run_on_count));
    }
    account_for_ending(reader, findings, next);
}
