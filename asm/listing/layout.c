/* Deciding whether a listing is a table, with numbers or keycodes, or phrases. */
#include "asm/listing/layout.h"

#include "asm/listing/columns.h"
#include "asm/listing/numbering.h"
#include "asm/listing/row_kinds.h"

/* Counts of the listing's first rows. */
typedef struct {
    int text;     /* rows that are not known by their looks */
    int phrases;  /* of those, the ones that read wholly as steps and numbers */
    int counting; /* of those, the ones that start with 1, 2, 3 and so on in turn */
} RowCounts;

static RowCounts count_rows(const ListingReader *reader) {
    enum { ENOUGH = 1000 };
    RowCounts counts = {0};
    for (int i = 0; i < reader->rows.count && counts.text < ENOUGH; i++) {
        const Row *row = &reader->rows.items[i];
        if (row->kind == ROW_TEXT) {
            counts.text++;
            bool is_phrases = row_is_all_steps(row);
            counts.phrases += is_phrases;
            counts.counting += is_phrases && row_number(row).value == counts.counting + 1;
        }
    }
    return counts;
}

/* Whether a table's numbers are data or step numbers. Each member counts entries. */
typedef struct {
    int rising;     /* the number is one more than that of an entry shortly before */
    int marked;     /* it is written as no one writes data: "007" or "7:" */
    int labels;     /* the step is a label, before which data would be pointless */
    int consumers;  /* the step is one that commonly follows data */
    int running_on; /* more words come straight after the step */
} NumberEvidence;

static bool commonly_follows_data(const Step *step) {
    return op_is_store(step->op) || step->stack == EFFECT_BINARY || step->op == OP_ENTER ||
           step->op == OP_SIGMA_PLUS || step->op == OP_GSB;
}

static NumberEvidence weigh_numbers(const Entries *entries) {
    enum { MOST_ACROSS = 8 };
    NumberEvidence evidence = {0};
    for (int i = 0; i < entries->count; i++) {
        const Entry *entry = &entries->items[i];
        for (int before = i - 1; before >= 0 && before >= i - MOST_ACROSS; before--)
            evidence.rising += entries->items[before].number.value + 1 == entry->number.value;
        evidence.marked +=
            entry->number.padded || (entry->number.suffix && entry->number.suffix != '.');
        evidence.labels += entry_step(entry)->op == OP_LBL;
        evidence.consumers += commonly_follows_data(entry_step(entry));
        evidence.running_on += entry->runs_on;
    }
    return evidence;
}

static void note_taken_as_data(const ListingReader *reader, const Entry *first) {
    reader_note(reader, first->row, FIRST_WORD,
                "the numbers could be data or step numbers, and are taken as data; if they are "
                "step numbers, give --layout numbered");
}

/* The numbers do not rise by one, yet each row has one number and one step, and some of those steps
   have no use for data: "10 LBL A", "20 x^2". */
static void check_uneven_numbers(const ListingReader *reader, const Entries *entries,
                                 RowCounts counts, NumberEvidence evidence) {
    bool is_odd_as_data =
        evidence.labels || (entries->count > 1 && evidence.consumers < entries->count);
    if (entries->count >= counts.phrases && !evidence.running_on && is_odd_as_data)
        note_taken_as_data(reader, entries->items);
}

/* The numbers rise by one, but the rows would also do as phrases: "41 RCL 1", "42 x^2". */
static bool rising_numbers_are_steps(const ListingReader *reader, const Entries *entries,
                                     RowCounts counts, NumberEvidence evidence) {
    const Entry *first = entries->items;
    bool every_row = entries->count >= counts.phrases;
    bool like_data = evidence.consumers == entries->count;
    if (every_row && first->number.value == 1) {
        if (!first->number.suffix && counts.phrases == counts.text)
            reader_report(reader, like_data ? SEVERITY_WARNING : SEVERITY_NOTE, first->row,
                          FIRST_WORD,
                          "the numbers could be data or step numbers, and are taken as step "
                          "numbers; if they are data, give --layout phrases");
        return true;
    }
    if (every_row && !like_data && 2 * evidence.running_on < entries->count)
        return true;
    if (every_row || (!like_data && 2 * entries->count >= counts.phrases))
        note_taken_as_data(reader, first);
    return false;
}

/* "20 STO I" is step 20 only if the numbers rise by one, or are written as no one writes data. */
static bool is_numbered(const ListingReader *reader, const Findings *table, RowCounts counts) {
    const Entries *entries = &table->entries;
    NumberEvidence evidence = weigh_numbers(entries);
    bool starts_at_1 = entries->items[0].number.value == 1;
    if (evidence.marked > 1 || (evidence.marked && (starts_at_1 || counts.text == 1)))
        return true;
    if (table->head && head_word(table->head->words[1]) == HEAD_STEP &&
        entries->count >= counts.phrases)
        return true;
    if (evidence.labels && counts.counting > 2 && counts.counting == counts.phrases)
        return true;
    if (!evidence.rising || 2 * evidence.rising < entries->count - 1) {
        if (table->columns.keycodes == KEYCODES_NONE && !table->columns.repeated)
            check_uneven_numbers(reader, entries, counts, evidence);
        return false;
    }
    bool most_rows = 2 * entries->count > counts.text, has_prose = counts.phrases < counts.text;
    if (table->columns.keycodes != KEYCODES_NONE || table->columns.hex)
        return true;
    if (evidence.labels && (most_rows || has_prose))
        return true;
    if (has_prose && most_rows && (starts_at_1 || evidence.consumers < entries->count))
        return true;
    return rising_numbers_are_steps(reader, entries, counts, evidence);
}

/* Without numbers, most rows must have keycodes, and some of those must look like no number. */
static bool has_keycodes(const Findings *table, RowCounts counts) {
    int complete = 0, unlike_data = 0;
    for (int i = 0; i < table->entries.count; i++) {
        const Entry *entry = &table->entries.items[i];
        if (entry_is_complete(entry, &table->columns)) {
            complete++;
            unlike_data += table->columns.mnemonic || field_length(entry->keycodes) > 1;
        }
    }
    return unlike_data > 1 && 2 * complete > counts.text;
}

/* HP's coding forms number only every fifth or tenth row. With no column of numbers, such a row
   was read as an unknown mnemonic, so it is read again from after its number. */
static void read_sparse_numbers(Findings *table) {
    for (int i = 0; i < table->entries.count; i++) {
        Entry *entry = &table->entries.items[i];
        Entry rest;
        StepNumber number = row_number(entry->row);
        if (!entry->named.words && !field_is_empty(entry->mnemonic) && number.digits == 3 &&
            entry_read(&rest, entry->row, 1, &table->columns) && rest.named.words) {
            *entry = rest;
            entry->number = number;
            entry->whole.first = 0;
        }
    }
}

bool layout_find_table(ListingReader *reader, Findings *table) {
    if (reader_is_told_unnumbered(reader))
        return false;
    bool must_be_numbered = reader->options.layout == LAYOUT_NUMBERED || reader->has_number_column;
    RowCounts counts = count_rows(reader);
    Findings unnumbered = must_be_numbered ? (Findings){0} : columns_find(reader, false);
    *table = columns_find(reader, true);
    numbering_drop_prose(reader, table);
    bool is_keyed = has_keycodes(&unnumbered, counts);
    if (table->entries.count && (!is_keyed || table->score >= unnumbered.score) &&
        (must_be_numbered || is_numbered(reader, table, counts)))
        return true;
    *table = unnumbered;
    read_sparse_numbers(table);
    return is_keyed;
}

/* It shows as step numbers on lines of their own, and then as many steps that have none. An empty
   coding form has the numbers but not the steps. */
bool layout_is_columnwise(const ListingReader *reader) {
    enum { MORE_THAN_THE_DIGITS = 11 };
    const Row *first = NULL;
    int lone_numbers = 0, rising = 0, padded = 0, lone_steps = 0, last = NO_NUMBER;
    for (const Row *row = reader->rows.items; row < reader_sample_end(reader); row++) {
        StepNumber number = row_number(row);
        if (row->count == 1 && number.value > 0 && number.digits > 1) {
            bool rises = number.value == last + 1;
            if (!rising)
                first = rises ? row - 1 : row;
            lone_numbers++;
            rising += rises;
            padded += rises && number.padded && number.digits > 2;
            last = number.value;
        } else if (rising && row->kind == ROW_TEXT) {
            lone_steps +=
                row_mnemonic(row, 0).words && (number.value == NO_NUMBER || row->count == 1);
        }
    }
    bool is_run = padded || (rising >= MORE_THAN_THE_DIGITS && 4 * rising > 3 * lone_numbers);
    if (!is_run || 2 * lone_steps < rising)
        return false;
    Place line = reader_place(reader, first, WHOLE_LINE);
    line.text = (Word){0};
    line.mark = (Word){0};
    report_error(reader->draft.report, line,
                 "the step numbers stand apart from their steps, as when a table is copied a "
                 "column at a time; for a PDF, use pdftotext -layout");
    return true;
}
