/* What each column of a spreadsheet holds. */
#include "asm/listing/sheet_columns.h"

#include "asm/base/integers.h"
#include "asm/listing/keycodes.h"
#include "asm/listing/row_kinds.h"

#include <stdlib.h>
#include <string.h>

enum { LONGEST_STEPS_CELL = 80, LONGEST_HEAD = 20 };

Word sheet_whole_number(Word text, Arena *arena) {
    if (!word_has_only(text, DECIMAL_DIGITS ".,+eE") || word_has_only(text, DECIMAL_DIGITS "eE") ||
        word_end(text)[-1] == '.')
        return text;
    char *number = word_copy(arena, text), *comma = strchr(number, ','), *end;
    if (comma)
        *comma = '.';
    double value = strtod(number, &end);
    if (*end || value > MOST_STEP_NUMBER || value != (int)value)
        return text;
    return word_of(arena_printf(arena, "%d", (int)value));
}

/* Counts of a column's cells. One may count as several things: "12" is a number, a hex code and
   steps. */
typedef struct {
    int filled;
    int numbers;    /* that could be a step's number */
    int neighbours; /* of those, the ones that are one away from another */
    int hex, keycodes;
    int altered; /* whole numbers that the spreadsheet wrote as "7.0" or the like */
    int lone_digits;
    int long_keycodes; /* of more than one key */
    int names;         /* steps that are no mere number, and mnemonics that lack their operand */
    int parts;         /* steps, numbers, and parts of a step such as "f", "STO" or "A" */
} ColumnTally;

static bool is_keycodes(const Row *cell) {
    int end_67, end_97;
    keycodes_read(cell, 0, MODEL_67, &end_67);
    keycodes_read(cell, 0, MODEL_97, &end_97);
    return end_67 == cell->count || end_97 == cell->count;
}

static void tally_cell(ColumnTally *tally, Word text, Arena *arena) {
    tally->filled += text.length > 0;
    Row cell = row_of_text(
        text.length <= LONGEST_STEPS_CELL ? sheet_whole_number(text, arena) : word_of(""), arena);
    if (!cell.count || cell.code_count < cell.count)
        return;
    Op op;
    Word first = cell.words[0];
    bool has_keycodes = is_keycodes(&cell);
    bool is_mnemonic = spell_mnemonic(cell.words, cell.count, &op) == cell.count;
    bool is_numeric = word_looks_like_keycodes(first) || row_has_number(&cell);
    bool is_name = row_is_all_steps(&cell) ||
                   (row_mnemonic(&cell, 0).words == cell.count - 1 && word_end(text)[-1] == ')');
    bool is_part = cell.count == 1 &&
                   (spell_shift(first) || spell_label(first) >= 0 || spell_register(first) >= 0);
    tally->numbers += cell.count == 1 && row_has_number(&cell);
    tally->hex += text.length == 2 && word_has_only(text, HEX_DIGITS);
    tally->altered += sheet_whole_number(text, arena).length != text.length;
    tally->lone_digits += text.length == 1 && is_numeric;
    tally->keycodes += has_keycodes || (first.length == 1 && cell.count == 1 && is_numeric);
    tally->long_keycodes += has_keycodes && (cell.count > 1 || first.length > 3);
    tally->names += is_name ? !is_numeric : is_mnemonic && !is_part;
    tally->parts += is_name || is_part || is_mnemonic;
}

static int number_in(const SheetRecord *record, int column, Arena *arena) {
    Row cell = row_of_text(sheet_whole_number(record_text(record, column), arena), arena);
    return cell.count == 1 ? row_number(&cell).value : NO_NUMBER;
}

/* Counts the numbers that are one away from others in the column. */
static int count_neighbours(SheetRecords body, int column, Arena *arena) {
    /* By number + 1, so that each number has a place on both sides. */
    int *uses = arena_allocate(arena, (MOST_STEP_NUMBER + 3) * sizeof *uses);
    for (int i = 0; i < body.count; i++) {
        int number = number_in(&body.items[i], column, arena);
        if (number != NO_NUMBER)
            uses[number + 1]++;
    }
    int count = 0;
    for (int i = 1; i <= MOST_STEP_NUMBER + 1; i++)
        if (uses[i] <= uses[i - 1] + uses[i + 1])
            count += uses[i];
    return count;
}

static ColumnTally tally_column(SheetRecords body, int column, Arena *arena) {
    ColumnTally tally = {0};
    for (int i = 0; i < body.count; i++)
        tally_cell(&tally, record_text(&body.items[i], column), arena);
    if (tally.numbers)
        tally.neighbours = count_neighbours(body, column, arena);
    return tally;
}

/* "Key entry" is known by its first word, "Step no." and "#" as numbers. */
static HeadWord head_of(Word text) {
    Word first = word_take(&text);
    return word_choice(first, "#|nr|nr.|number|address") >= 0 ? HEAD_NUMBER : head_word(first);
}

static bool is_head(const SheetRecord *record) {
    int known = 0, for_steps = 0;
    for (int i = 0; i < record->cells.count; i++) {
        Word text = record_text(record, i);
        HeadWord head = text.length <= LONGEST_HEAD ? head_of(text) : HEAD_UNKNOWN;
        known += head != HEAD_UNKNOWN && head != HEAD_STACK;
        for_steps += head == HEAD_NUMBER || head == HEAD_STEP;
    }
    return for_steps && known >= 2;
}

static bool is_most(int count, const ColumnTally *tally) {
    return 2 * count > tally->filled;
}

static ColumnRole role_of(const ColumnTally *tally, Word head_text) {
    HeadWord head = head_of(head_text);
    bool counts_up = is_most(tally->neighbours, tally) && 4 * tally->numbers >= 3 * tally->filled &&
                     !tally->names;
    if (!tally->filled || head == HEAD_STACK || word_is(head_text, "side"))
        return COLUMN_UNUSED;
    if (head == HEAD_REMARK)
        return COLUMN_REMARK;
    if (head == HEAD_NUMBER ? is_most(tally->numbers, tally) && !tally->names
                            : counts_up && head != HEAD_STEP)
        return COLUMN_NUMBER;
    if (is_most(tally->hex, tally) &&
        (tally->hex > tally->keycodes || word_choice(head_text, "hex|opcode") >= 0))
        return COLUMN_HEX;
    if (is_most(tally->keycodes, tally) && !tally->names && tally->long_keycodes)
        return COLUMN_KEYCODES;
    return is_most(tally->parts, tally) || (head == HEAD_STEP && tally->names) ? COLUMN_STEP
                                                                               : COLUMN_REMARK;
}

static bool gives_steps(ColumnRole role) {
    return role == COLUMN_STEP || role == COLUMN_KEYCODES;
}

/* A second column of numbers starts the columns again if steps stand on both sides of it. Any
   other only counts the rows, as a data frame's index does from 0. */
static void settle_numbers(SheetColumns *columns) {
    int last = -1;
    bool has_steps = false;
    for (int i = 0; i < columns->width; i++) {
        has_steps = has_steps || (last >= 0 && gives_steps(columns->roles[i]));
        if (columns->roles[i] != COLUMN_NUMBER)
            continue;
        bool steps_follow = i + 1 < columns->width && (columns->roles[i + 1] == COLUMN_HEX ||
                                                       gives_steps(columns->roles[i + 1]));
        if (last >= 0 && has_steps && steps_follow)
            columns->repeats = true;
        else if (last >= 0)
            columns->roles[has_steps ? i : last] = COLUMN_UNUSED;
        last = columns->roles[i] == COLUMN_NUMBER ? i : last;
    }
}

static bool has_altered_numbers(const ColumnTally *tally, ColumnRole role) {
    return (role == COLUMN_NUMBER && tally->altered) ||
           (role == COLUMN_KEYCODES && tally->altered + tally->lone_digits);
}

static bool is_rearranged(const SheetColumns *columns, const ColumnTally *tallies) {
    ColumnRole latest = COLUMN_UNUSED;
    for (int i = 0; i < columns->width && !columns->repeats; i++) {
        ColumnRole role = columns->roles[i] == COLUMN_KEYCODES ? COLUMN_STEP : columns->roles[i];
        if (tallies[i].filled && (role == COLUMN_UNUSED || role < latest))
            return true;
        latest = role > latest ? role : latest;
    }
    return false;
}

bool sheet_record_has_step(const SheetRecord *record, const SheetColumns *columns, Arena *arena) {
    ColumnTally tally = {0};
    for (int i = 0; i < columns->width; i++)
        if (gives_steps(columns->roles[i]))
            tally_cell(&tally, record_text(record, i), arena);
    return tally.parts || tally.keycodes;
}

static void find_steps(SheetColumns *columns, SheetRecords records, Arena *arena) {
    for (int i = columns->head + 1; i < columns->end; i++) {
        if (!sheet_record_has_step(&records.items[i], columns, arena))
            continue;
        if (!columns->steps)
            columns->first = i;
        columns->steps++;
        if (records.items[i].cells.count != records.items[columns->first].cells.count)
            columns->is_ragged = true;
    }
}

/* The head's column of numbers, or -1. */
static int numbered_column(const SheetRecord *head) {
    for (int i = 0; i < head->cells.count; i++)
        if (head_of(record_text(head, i)) == HEAD_NUMBER)
            return i;
    return -1;
}

/* An article has other tables above its listing, but those do not number their rows. */
static int find_head(SheetRecords records) {
    int first = NO_HEAD;
    for (int i = 0; i < records.count; i++) {
        if (is_head(&records.items[i]) && numbered_column(&records.items[i]) >= 0)
            return i;
        if (first == NO_HEAD && is_head(&records.items[i]))
            first = i;
    }
    return first;
}

/* Under a head, the table ends with its last number and any records that follow that at once. */
static int find_end(SheetRecords records, int head, Arena *arena) {
    int column = head == NO_HEAD ? -1 : numbered_column(&records.items[head]), end = 0;
    for (int i = head + 1; i < records.count && column >= 0; i++) {
        const SheetRecord *record = &records.items[i];
        bool follows = i == end && record->cells.count > 1 && row_follows_at_once(record->row);
        if (follows || (record->cells.count > 1 && number_in(record, column, arena) != NO_NUMBER))
            end = i + 1;
    }
    return end ? end : records.count;
}

static bool could_be_title(const SheetRecord *record, Arena *arena) {
    ColumnTally tally = {0};
    tally_cell(&tally, record_text(record, 0), arena);
    return record->cells.count == 1 && !tally.parts && !tally.keycodes;
}

/* The table's records that have more than one cell, or all of them if few have. Titles above them
   are left out, for in a short listing they would make its first column look like remarks. */
static SheetRecords body_of(SheetRecords records, const SheetColumns *columns, Arena *arena) {
    SheetRecords all = {0}, wide = {0};
    for (int i = columns->head + 1; i < columns->end; i++) {
        const SheetRecord *record = &records.items[i];
        if (text_is_rule(record->row->text) || (!all.count && could_be_title(record, arena)))
            continue;
        *ARRAY_ADD(arena, all) = *record;
        if (record->cells.count > 1)
            *ARRAY_ADD(arena, wide) = *record;
    }
    return 2 * wide.count > all.count ? wide : all;
}

/* A bar that closes the head leaves an empty cell, which is no column. */
static int head_width(const SheetRecord *head) {
    bool ends_with_bar = word_end(word_trim(head->row->text))[-1] == '|';
    return ends_with_bar ? head->cells.count - 1 : head->cells.count;
}

static int greatest_width(SheetRecords records) {
    int width = 0;
    for (int i = 0; i < records.count; i++)
        if (records.items[i].cells.count > width)
            width = records.items[i].cells.count;
    return width;
}

SheetColumns sheet_columns_find(SheetRecords records, Arena *arena) {
    SheetColumns columns = {.head = find_head(records)};
    const SheetRecord *head = columns.head == NO_HEAD ? NULL : &records.items[columns.head];
    columns.end = find_end(records, columns.head, arena);
    SheetRecords body = body_of(records, &columns, arena);
    columns.width = lesser_of(head ? head_width(head) : greatest_width(body), MOST_SHEET_COLUMNS);
    ColumnTally tallies[MOST_SHEET_COLUMNS] = {0};
    bool has_steps = false;
    for (int i = 0; i < columns.width; i++) {
        tallies[i] = tally_column(body, i, arena);
        columns.roles[i] = role_of(&tallies[i], head ? record_text(head, i) : word_of(""));
        columns.has_numbers = columns.has_numbers || columns.roles[i] == COLUMN_NUMBER;
        columns.has_altered_numbers =
            columns.has_altered_numbers || has_altered_numbers(&tallies[i], columns.roles[i]);
        has_steps = has_steps || columns.roles[i] == COLUMN_KEYCODES ||
                    (columns.roles[i] == COLUMN_STEP && tallies[i].names);
    }
    settle_numbers(&columns);
    columns.is_rearranged = is_rearranged(&columns, tallies);
    columns.starts_with_step = columns.roles[0] == COLUMN_STEP;
    if (has_steps)
        find_steps(&columns, records, arena);
    return columns;
}
