/* Deciding, once for a whole listing, which columns it has and which model its keycodes are for.
   Every possible set of columns reads the first rows, and the one that explains the most wins. */
#include "asm/listing/columns.h"

#include "asm/listing/row_kinds.h"

#include <limits.h>

enum { SAMPLE_ROWS = 2000, SAMPLE_ENTRIES = 500, MOST_ENTRIES = 20000 };

/* The row after the first table head, unless step 1 stands only above it. */
static int first_row(const ListingReader *reader) {
    int after_head = 0;
    bool starts_above = false;
    for (int i = 0; i < reader->rows.count; i++) {
        const Row *row = &reader->rows.items[i];
        if (!after_head && row->kind == ROW_TABLE_HEAD)
            after_head = i + 1;
        if (after_head && row_number(row).value == 1)
            return after_head;
        starts_above = starts_above || (!after_head && row_number(row).value > 0);
    }
    return starts_above ? 0 : after_head;
}

static Entries read_rows(const ListingReader *reader, Arena *arena, const Columns *columns,
                         int first, bool sample) {
    Entries entries = {0};
    int rows_left = sample ? SAMPLE_ROWS : INT_MAX, most = sample ? SAMPLE_ENTRIES : MOST_ENTRIES;
    for (int i = first; i < reader->rows.count && rows_left && entries.count < most; i++) {
        const Row *row = &reader->rows.items[i];
        if (row->kind == ROW_TEXT && (!columns->number || row_has_number(row))) {
            entries_read(&entries, arena, row, columns, most);
            rows_left--;
        }
    }
    return entries;
}

/* An entry is worth more for each column that bears it out. One further across the page counts
   only if no other has its number and one has the number before, for it could be a comment that
   starts with a number. */
static int score_entries(const Entries *entries, const Columns *columns) {
    int columns_agreeing =
        columns->side + columns->hex + columns->mnemonic + (columns->keycodes != KEYCODES_NONE);
    int uses[MOST_STEP_NUMBER + 2] = {0}; /* by number + 1, for NO_NUMBER is -1 */
    for (int i = 0; i < entries->count; i++)
        uses[entries->items[i].number.value + 1]++;
    int score = 0;
    for (int i = 0; i < entries->count; i++) {
        const Entry *entry = &entries->items[i];
        const int *own_uses = &uses[entry->number.value + 1];
        bool is_across = i && entry[-1].row == entry->row;
        if (is_across && (*own_uses > 1 || !own_uses[-1]))
            score--;
        else if (entry_is_complete(entry, columns))
            score += 2 + 2 * columns_agreeing - entry->runs_on;
        else
            score++;
    }
    return score;
}

static bool give_same_steps(const Entries *a, const Entries *b) {
    for (int i = 0; i < a->count && i < b->count; i++)
        if (a->items[i].keyed != b->items[i].keyed)
            return false;
    return a->count == b->count;
}

static void try_columns(ListingReader *reader, Findings *best, Columns columns, int first) {
    Entries entries = read_rows(reader, &reader->scratch, &columns, first, true);
    int score = score_entries(&entries, &columns);
    bool rivals = score == best->score && !columns.mnemonic && !best->columns.mnemonic &&
                  columns.model != best->columns.model &&
                  !give_same_steps(&entries, &best->entries);
    if (score > best->score || (rivals && columns.model == reader->named_model))
        *best = (Findings){.columns = columns, .entries = entries, .score = score};
    else if (rivals && !reader->named_model)
        best->model_is_open = true;
}

/* Tries `columns` with each model's keycodes: after the mnemonic, before it, and alone. A numbered
   table may also have none. */
static void try_keycodes(ListingReader *reader, Findings *best, Columns columns, int first) {
    static const Model MODELS[] = {MODEL_67, MODEL_97};
    static const struct {
        KeycodeColumn keycodes;
        bool mnemonic;
    } FORMS[] = {{KEYCODES_AFTER, true}, {KEYCODES_BEFORE, true}, {KEYCODES_BEFORE, false}};
    columns.mnemonic = true;
    if (columns.number)
        try_columns(reader, best, columns, first);
    for (int i = 0; i < COUNT_OF(MODELS); i++) {
        columns.model = MODELS[i];
        if (reader->options.model && reader->options.model != columns.model)
            continue;
        for (int form = 0; form < COUNT_OF(FORMS); form++) {
            columns.keycodes = FORMS[form].keycodes;
            columns.mnemonic = FORMS[form].mnemonic;
            try_columns(reader, best, columns, first);
        }
    }
}

static bool has_keys_column(const Row *head) {
    for (int i = 2; i < head->count; i++)
        if (word_is(head->words[i], "keys"))
            return true;
    return false;
}

static bool has_numbered_row(const ListingReader *reader) {
    for (int i = 0; i < reader->rows.count; i++)
        if (row_has_number(&reader->rows.items[i]))
            return true;
    return false;
}

/* Simpler sets of columns are tried first, and win ties. */
Findings columns_find(ListingReader *reader, bool numbered) {
    Findings best = {0};
    if (numbered && !has_numbered_row(reader))
        return best;
    int first = numbered ? first_row(reader) : 0;
    const Row *head = first ? &reader->rows.items[first - 1] : NULL;
    enum { REPEATED = 1, HEX = 2, SIDE = 4 }; /* what only a numbered table may have */
    int all_extras = numbered ? REPEATED | HEX | SIDE : 0;
    for (int extras = 0; extras <= all_extras; extras++) {
        Columns columns = {.number = numbered,
                           .keys = head && has_keys_column(head),
                           .stack = head && head_has(head, HEAD_STACK),
                           .repeated = extras & REPEATED,
                           .hex = extras & HEX,
                           .side = extras & SIDE};
        try_keycodes(reader, &best, columns, first);
    }
    if (best.score)
        best.entries = read_rows(reader, &reader->scratch, &best.columns, first, false);
    best.head = head;
    return best;
}
