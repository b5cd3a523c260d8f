/* The step numbers of a table. */
#include "asm/listing/numbering.h"

#include "asm/listing/keycodes.h"

#include <stdlib.h>

#define RENUMBER_ADVICE "; if only the numbers are wrong, --renumber takes the steps as they stand"

/* How most of the numbers are written: "001" or "1.", say. */
typedef struct {
    int width;
    char suffix;
} NumberStyle;

static bool has_style(StepNumber number, NumberStyle style) {
    return number.value != NO_NUMBER && number.suffix == style.suffix &&
           (number.digits == style.width || (number.digits > style.width && !number.padded));
}

bool numbering_is_alike(StepNumber number, const Entry *entry) {
    StepNumber other = entry->number;
    return has_style(number, (NumberStyle){other.padded ? other.digits : 1, other.suffix}) ||
           has_style(number, (NumberStyle){other.digits, other.suffix});
}

static int count_with_style(const Entries *entries, NumberStyle style) {
    int count = 0;
    for (int i = 0; i < entries->count; i++)
        count += has_style(entries->items[i].number, style);
    return count;
}

static NumberStyle usual_style(const Entries *entries) {
    static const char SUFFIXES[] = NUMBER_SUFFIXES; /* its closing NUL stands for no suffix */
    NumberStyle best = {0};
    int most = 0;
    for (int i = 0; i < COUNT_OF(SUFFIXES); i++) {
        for (int width = 1; width <= MOST_NUMBER_DIGITS; width++) {
            NumberStyle style = {width, SUFFIXES[i]};
            int count = count_with_style(entries, style);
            if (count > most) {
                most = count;
                best = style;
            }
        }
    }
    return best;
}

enum { CREDIT_FOR_COLUMNS = 1, CREDIT_FOR_STYLE = 2 };

/* How much an entry looks like one of the table's own. */
static int credit(const Entry *entry, const Findings *table, NumberStyle style) {
    bool fits_columns = !entry->runs_on && entry_is_complete(entry, &table->columns);
    return (has_style(entry->number, style) ? CREDIT_FOR_STYLE : 0) +
           (fits_columns ? CREDIT_FOR_COLUMNS : 0);
}

/* An entry is prose if a likelier one has its number, or if that number is written in another style
   and lies beyond the table's. */
void numbering_drop_prose(ListingReader *reader, Findings *table) {
    Entries *entries = &table->entries;
    NumberStyle style = usual_style(entries);
    int *best = arena_allocate(&reader->scratch, (MOST_STEP_NUMBER + 1) * sizeof *best);
    int highest = 0, kept = 0;
    for (int i = 0; i < entries->count; i++) {
        const Entry *entry = &entries->items[i];
        int value = entry->number.value, own = credit(entry, table, style);
        assert(value != NO_NUMBER);
        if (own > best[value])
            best[value] = own;
        if (has_style(entry->number, style) && value > highest)
            highest = value;
    }
    for (int i = 0; i < entries->count; i++) {
        const Entry *entry = &entries->items[i];
        int value = entry->number.value, own = credit(entry, table, style);
        bool is_styled = has_style(entry->number, style);
        bool is_outdone = own < best[value] && (!is_styled || (entry->runs_on && style.width == 1));
        if (!is_outdone && (is_styled || value <= highest + own))
            entries->items[kept++] = *entry;
    }
    entries->count = kept;
}

/* An entry with no number has been given that of the entry after it. */
static int by_number(const void *left, const void *right) {
    const Entry *a = left, *b = right;
    if (a->number.value != b->number.value)
        return a->number.value - b->number.value;
    return a->row != b->row ? a->row->line - b->row->line : a->whole.first - b->whole.first;
}

static bool has_number(const Entry *entry) {
    return entry->number.digits > 0;
}

/* What is known of a table's numbers while they are checked. */
typedef struct {
    ListingReader *reader;
    const Findings *table;
    NumberStyle style;
    int lowest, highest;
    bool in_order; /* the entries stand as their numbers say, so --renumber would not move any */
    bool read[MOST_STEP_NUMBER + 2];   /* by number: an entry has it */
    bool unread[MOST_STEP_NUMBER + 2]; /* by number: its step was reported as unreadable */
} NumberAudit;

/* Whether word `at` is the number of a step that gave no entry, and not just text with a number.
   It is if the table lacks that step; or if it stands in the column of numbers, written as they
   are. */
static bool is_unread_step(const NumberAudit *audit, const Row *row, int at) {
    const Entries *entries = &audit->table->entries;
    const Row *first = entries->items[0].row, *last = entries->items[entries->count - 1].row;
    StepNumber number = step_number_read(row->words[at]);
    bool is_marked = audit->style.width >= 3 || audit->style.suffix;
    if (!has_style(number, audit->style) || !number.value ||
        (at && row->gaps[at] == GAP_SPACE && !is_marked))
        return false;
    if (!audit->read[number.value] && number.value >= audit->lowest - 1 &&
        number.value <= audit->highest + 1)
        return true;
    return !at && row_column(row, 0) <= row_column(first, 0) &&
           (number.padded || number.suffix || audit->reader->options.renumber) &&
           (row < last || number.padded);
}

static void report_unread_step(NumberAudit *audit, Row *row, int at) {
    int value = step_number_read(row->words[at]).value;
    Place place = reader_place(audit->reader, row, row_cell_from(row, at + 1));
    Suggestion suggestion = suggestion_for(place.mark);
    spelling_suggest(&suggestion);
    audit->unread[value] = true;
    row->kind = ROW_REPORTED;
    Phrase number = row_phrase(row, at + 1);
    if (number.is_number && audit->table->columns.keycodes == KEYCODES_NONE &&
        !row_cell_goes_on(row, at + 1 + number.words)) {
        report_error(audit->reader->draft.report, place,
                     "cannot read step %03d: '%.*s' takes a step for each of its keys; give each a "
                     "line and a number of its own",
                     value, WORD_ARG(place.mark));
        return;
    }
    report_error(
        audit->reader->draft.report, place, "cannot read step %03d: '%.*s' is no HP-%d step%s",
        value, WORD_ARG(place.mark), model_number(audit->table->columns.model),
        suggestion.phrase[0] ? suggestion.phrase : "; if the line is a remark, start it with //");
}

static void check_words(NumberAudit *audit, Row *row, Field words) {
    for (int at = words.first; at < words.end && at + 1 < row->code_count; at++) {
        if ((at && !audit->table->columns.repeated) || report_is_full(audit->reader->draft.report))
            return;
        if (is_unread_step(audit, row, at))
            report_unread_step(audit, row, at);
    }
}

/* Looks at all that is no entry. Above the first entry, only a missing step counts. */
static void find_unread_steps(NumberAudit *audit) {
    const Findings *table = audit->table;
    const Entry *entry = table->entries.items, *end = entry + table->entries.count;
    for (Row *row = audit->reader->rows.items; row < reader_rows_end(audit->reader); row++) {
        bool is_preamble = row < table->entries.items[0].row &&
                           (audit->read[1] || (table->head && row < table->head));
        if ((entry == end || entry->row != row) && row->kind == ROW_TEXT && !is_preamble)
            check_words(audit, row, (Field){0, row->count});
        for (; entry < end && entry->row == row; entry++)
            check_words(audit, row, entry->remark);
    }
}

static bool any_remark_has(const Entries *entries, int number) {
    for (const Entry *entry = entries->items; entry < entries->items + entries->count; entry++)
        for (int at = entry->remark.first; at < entry->remark.end && at < FURTHEST_WORD; at++)
            if (!row_cell_goes_on(entry->row, at) &&
                step_number_read(entry->row->words[at]).value == number)
                return true;
    return false;
}

/* --renumber would lose a step whose line cannot be read or that a remark hides, and move those
   that are out of order. */
static const char *advice_between(const NumberAudit *audit, const Entry *before,
                                  const Entry *after) {
    if (!audit->in_order || report_is_full(audit->reader->draft.report) ||
        any_remark_has(&audit->table->entries, before->number.value + 1))
        return "";
    for (const Row *row = before->row + 1; row < after->row; row++)
        if (row->kind != ROW_DECORATION && !row_is_one_step(row))
            return "";
    return field_is_empty(before->remark) || audit->table->head ? RENUMBER_ADVICE : "";
}

/* `unnumbered` entries stand between the two. */
static void report_gap(const NumberAudit *audit, const Entry *before, int unnumbered,
                       const Entry *after) {
    const ListingReader *reader = audit->reader;
    Field number = {after->whole.first, after->whole.first + 1};
    int missing = before->number.value + 1 + unnumbered, found = after->number.value;
    while (missing < found && audit->unread[missing])
        missing++;
    if (found != before->number.value && missing >= found)
        return;
    const char *advice = advice_between(audit, before, after);
    if (found == before->number.value)
        reader_error(reader, after->row, number, "step %03d is repeated, after line %d%s", found,
                     before->row->line, advice);
    else if (missing == found - 1)
        reader_error(reader, after->row, number, "step %03d is missing%s", missing, advice);
    else
        reader_error(reader, after->row, number, "steps %03d to %03d are missing%s", missing,
                     found - 1, advice);
}

static void check_start(const NumberAudit *audit, Findings *table, int unnumbered,
                        const Entry *first) {
    Field number = {first->whole.first, first->whole.first + 1};
    int start = first->number.value - unnumbered;
    table->is_excerpt = start > 1 && !audit->unread[start - 1];
    if (table->is_excerpt)
        reader_warning(audit->reader, first->row, number,
                       "the listing starts at step %03d, so it is only a part of a program; its "
                       "steps are numbered again from 001",
                       start);
    else if (first->number.value == 0)
        reader_warning(audit->reader, first->row, number,
                       "the calculator's first step is 001, so each step's number is one more "
                       "than it is here");
}

static void check_sequence(const NumberAudit *audit, Findings *table) {
    const Entry *before = NULL;
    int unnumbered = 0;
    for (int i = 0; i < table->entries.count; i++) {
        const Entry *entry = &table->entries.items[i];
        if (!has_number(entry)) {
            unnumbered++;
            continue;
        }
        if (before)
            report_gap(audit, before, unnumbered, entry);
        else
            check_start(audit, table, unnumbered, entry);
        before = entry;
        unnumbered = 0;
    }
}

/* Also gives each entry that has no number that of the entry after it, for sorting. */
static void survey_numbers(NumberAudit *audit, Entries *entries) {
    for (int i = entries->count - 1, next = MOST_STEP_NUMBER; i >= 0; i--) {
        StepNumber *number = &entries->items[i].number;
        if (!has_number(&entries->items[i])) {
            number->value = next;
            continue;
        }
        audit->in_order =
            audit->in_order && (number->value <= next || audit->table->columns.repeated);
        audit->read[number->value] = true;
        if (number->value < audit->lowest)
            audit->lowest = number->value;
        if (number->value > audit->highest)
            audit->highest = number->value;
        next = number->value;
    }
}

void numbering_check_sparse(const ListingReader *reader, const Entries *entries) {
    int expected = 1;
    for (const Entry *entry = entries->items; entry < entries->items + entries->count; entry++) {
        if (has_number(entry) && entry->number.value != expected)
            reader_warning(reader, entry->row, FIRST_WORD,
                           "by the count of the lines above, this is step %03d", expected);
        expected = (has_number(entry) ? entry->number.value : expected) + 1;
    }
}

static void note_disorder(const ListingReader *reader, const Entries *entries) {
    for (const Entry *entry = entries->items + 1; entry < entries->items + entries->count;
         entry++) {
        if (entry->number.value < entry[-1].number.value) {
            reader_note(reader, entry->row, FIRST_WORD,
                        "this stands below step %03d; the steps are taken in the order of their "
                        "numbers, not of their lines",
                        entry[-1].number.value);
            return;
        }
    }
}

void numbering_check(ListingReader *reader, Findings *table) {
    Entries *entries = &table->entries;
    NumberAudit *audit = arena_allocate(&reader->scratch, sizeof *audit);
    *audit = (NumberAudit){.reader = reader,
                           .table = table,
                           .style = usual_style(entries),
                           .lowest = MOST_STEP_NUMBER,
                           .in_order = true};
    survey_numbers(audit, entries);
    table->last_number = audit->highest;
    find_unread_steps(audit);
    if (!audit->in_order && !reader->options.renumber)
        note_disorder(reader, entries);
    if (!reader->options.renumber || table->columns.repeated)
        qsort(entries->items, (size_t)entries->count, sizeof(Entry), by_number);
    if (!reader->options.renumber)
        check_sequence(audit, table);
}
