/* The step numbers of a table. */
#include "asm/listing/numbering.h"

#include <stdlib.h>

enum { MOST_NUMBER = 9999 };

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
    int *best = arena_allocate(&reader->scratch, (MOST_NUMBER + 1) * sizeof *best);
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

/* Reports the text after step number `value`, if that stands somewhere but gave no entry. */
static bool report_unread_step(Reader *reader, const Table *table, Style style, int value,
                               const Row *from) {
    for (const Row *row = from; row < reader->rows.items + reader->rows.count; row++) {
        for (int i = 0; i + 1 < row->code_count && (!i || table->columns.repeated); i++) {
            StepNumber number = step_number_read(row->words[i]);
            if (number.value != value || !has_style(number, style) ||
                (i && row->gaps[i] == GAP_SPACE && style.width < 3 && !style.suffix))
                continue;
            Place place = reader_place(reader, row, (Field){i + 1, row_cell_end(row, i + 1)});
            Suggestion suggestion = suggestion_for(place.mark);
            spelling_suggest(&suggestion);
            report_error(reader->draft.report, place, "cannot read step %03d: '%.*s' is no %s%s",
                         value, WORD_ARG(place.mark),
                         table->columns.model == MODEL_97 ? "HP-97 step" : "HP-67 step",
                         suggestion.phrase[0] ? suggestion.phrase
                                              : "; if the line is a remark, start it with //");
            return true;
        }
    }
    return false;
}

static void report_gap(Reader *reader, const Table *table, Style style, int last,
                       const Entry *next) {
    Place place =
        reader_place(reader, next->row, (Field){next->whole.first, next->whole.first + 1});
    int missing = last + 1, found = next->number.value;
    while (missing < found && missing <= PROGRAM_STEPS &&
           report_unread_step(reader, table, style, missing, reader->rows.items))
        missing++;
    if (reader->options.renumber)
        return;
    if (found == last)
        report_error(reader->draft.report, place,
                     "step %03d is repeated, after line %d" RENUMBER_ADVICE, found,
                     next[-1].row->line);
    else if (missing == found - 1)
        report_error(reader->draft.report, place, "step %03d is missing" RENUMBER_ADVICE, missing);
    else if (missing < found)
        report_error(reader->draft.report, place, "steps %03d to %03d are missing" RENUMBER_ADVICE,
                     missing, found - 1);
}

void numbering_check(Reader *reader, Table *table) {
    Entries *entries = &table->entries;
    Style style = usual_style(entries);
    const Row *first = entries->items[0].row;
    Table sorted = *table;
    if (reader->options.renumber && !table->columns.repeated) {
        sorted.entries = (Entries){0};
        for (int i = 0; i < entries->count; i++)
            *ARRAY_ADD(&reader->scratch, sorted.entries) = entries->items[i];
        entries = &sorted.entries;
    }
    if (entries->count)
        qsort(entries->items, (size_t)entries->count, sizeof(Entry), by_number);
    int last = 0;
    for (int i = 0; i < entries->count; last = entries->items[i++].number.value)
        if (entries->items[i].number.value != last + 1)
            report_gap(reader, table, style, last, &entries->items[i]);
    report_unread_step(reader, table, style, last + 1, first);
}
