/* The step numbers of a table. */
#include "asm/listing/numbering.h"

#include <stdlib.h>

#define RENUMBER_ADVICE "; --renumber takes the steps as they stand"

/* How most of the numbers are written: "001" or "1.", say. */
typedef struct {
    int width;
    char suffix;
} Style;

static bool has_style(StepNumber number, Style style) {
    return number.value >= 0 && number.suffix == style.suffix &&
           (number.digits == style.width || (number.digits > style.width && !number.padded));
}

static Style usual_style(const Entries *entries) {
    Style best = {0};
    int most = 0;
    for (const char *suffix = ".:)-";; suffix++) {
        for (int width = 1; width <= 4; width++) {
            int count = 0;
            for (int i = 0; i < entries->count; i++)
                count += has_style(entries->items[i].number, (Style){width, *suffix});
            if (count > most) {
                most = count;
                best = (Style){width, *suffix};
            }
        }
        if (!*suffix)
            return best;
    }
}

/* 0 to 3: how much an entry looks like one of the table's own. */
static int credit(const Entry *entry, const Table *table, Style style) {
    return 2 * has_style(entry->number, style) +
           (!entry->runs_on && entry_is_complete(entry, &table->columns));
}

void numbering_drop_prose(Reader *reader, Table *table) {
    Entries *entries = &table->entries;
    Style style = usual_style(entries);
    int *best = arena_allocate(&reader->scratch, (MOST_STEP_NUMBER + 1) * sizeof *best);
    int highest = 0, kept = 0;
    for (int i = 0; i < entries->count; i++) {
        const Entry *entry = &entries->items[i];
        int value = entry->number.value, own = credit(entry, table, style);
        best[value] = own > best[value] ? own : best[value];
        highest = has_style(entry->number, style) && value > highest ? value : highest;
    }
    for (int i = 0; i < entries->count; i++) {
        const Entry *entry = &entries->items[i];
        int value = entry->number.value, own = credit(entry, table, style);
        bool is_outdone = own < best[value] && (own < 2 || (entry->runs_on && style.width == 1));
        if (!is_outdone && (own >= 2 || value <= highest + own))
            entries->items[kept++] = *entry;
    }
    entries->count = kept;
}

static int by_number(const void *left, const void *right) {
    const Entry *a = left, *b = right;
    if (a->number.value != b->number.value)
        return a->number.value - b->number.value;
    return a->row != b->row ? a->row->line - b->row->line : a->whole.first - b->whole.first;
}

typedef struct {
    Reader *reader;
    const Table *table;
    Style style;
    int highest;
    bool read[MOST_STEP_NUMBER + 2], unread[MOST_STEP_NUMBER + 2]; /* by number */
} Audit;

/* Whether word `at` is the number of a step that gave no entry, and not just text with a number.
   It is if the table lacks that step; or if it stands in the column of numbers, written as they
   are. */
static bool is_unread_step(const Audit *audit, const Row *row, int at) {
    const Row *first = audit->table->entries.items[0].row;
    StepNumber number = step_number_read(row->words[at]);
    bool is_marked = audit->style.width >= 3 || audit->style.suffix;
    if (!has_style(number, audit->style) || !number.value ||
        (at && row->gaps[at] == GAP_SPACE && !is_marked))
        return false;
    if (!audit->read[number.value] && number.value <= audit->highest + 1)
        return true;
    bool in_column = row->words[0].text - row->text.text <= first->words[0].text - first->text.text;
    return !at && in_column &&
           (number.padded || number.suffix || audit->reader->options.renumber) &&
           (row < audit->table->entries.items[audit->table->entries.count - 1].row ||
            number.padded);
}

static void check_words(Audit *audit, const Row *row, Field words) {
    for (int at = words.first; at < words.end && at + 1 < row->code_count; at++) {
        if ((at && !audit->table->columns.repeated) || report_is_full(audit->reader->draft.report))
            return;
        if (!is_unread_step(audit, row, at))
            continue;
        int value = step_number_read(row->words[at]).value;
        Place place = reader_place(audit->reader, row, (Field){at + 1, row_cell_end(row, at + 1)});
        Suggestion suggestion = suggestion_for(place.mark);
        spelling_suggest(&suggestion);
        audit->unread[value] = true;
        report_error(audit->reader->draft.report, place,
                     "cannot read step %03d: '%.*s' is no HP-%d step%s", value,
                     WORD_ARG(place.mark), audit->table->columns.model == MODEL_97 ? 97 : 67,
                     suggestion.phrase[0] ? suggestion.phrase
                                          : "; if the line is a remark, start it with //");
    }
}

/* Looks at all that is no entry. Above the first entry, only a missing step counts. */
static void find_unread_steps(Audit *audit) {
    const Rows *rows = &audit->reader->rows;
    const Entry *entry = audit->table->entries.items, *end = entry + audit->table->entries.count;
    for (const Row *row = rows->items; row < rows->items + rows->count; row++) {
        bool is_above = row < audit->table->entries.items[0].row;
        if ((entry == end || entry->row != row) && (!is_above || !audit->read[1]))
            check_words(audit, row, (Field){0, row->count});
        for (; entry < end && entry->row == row; entry++)
            check_words(audit, row, entry->comment);
    }
}

static void report_gap(const Audit *audit, int last, const Entry *next) {
    Report *report = audit->reader->draft.report;
    Place place =
        reader_place(audit->reader, next->row, (Field){next->whole.first, next->whole.first + 1});
    int missing = last + 1, found = next->number.value;
    while (missing < found && audit->unread[missing])
        missing++;
    if (found == last)
        report_error(report, place, "step %03d is repeated, after line %d" RENUMBER_ADVICE, found,
                     next[-1].row->line);
    else if (missing == found - 1)
        report_error(report, place, "step %03d is missing" RENUMBER_ADVICE, missing);
    else if (missing < found)
        report_error(report, place, "steps %03d to %03d are missing" RENUMBER_ADVICE, missing,
                     found - 1);
}

void numbering_check(Reader *reader, Table *table) {
    Entries *entries = &table->entries;
    Audit *audit = arena_allocate(&reader->scratch, sizeof *audit);
    *audit = (Audit){.reader = reader, .table = table, .style = usual_style(entries)};
    for (int i = 0; i < entries->count; i++) {
        int value = entries->items[i].number.value;
        audit->read[value] = true;
        audit->highest = value > audit->highest ? value : audit->highest;
    }
    find_unread_steps(audit);
    if (!reader->options.renumber || table->columns.repeated)
        qsort(entries->items, (size_t)entries->count, sizeof(Entry), by_number);
    for (int i = 0, last = 0; i < entries->count && !reader->options.renumber;
         last = entries->items[i++].number.value)
        report_gap(audit, last, &entries->items[i]);
}
