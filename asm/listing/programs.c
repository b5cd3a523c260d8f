/* A post that has several programs, each numbered from its own first step. */
#include "asm/listing/programs.h"

#include "asm/listing/columns.h"
#include "asm/listing/numbering.h"

enum { MOST_STARTS = 200 }; /* rows numbered 1 that are looked into */

/* The rows of a program's steps. */
typedef struct {
    Row *first, *end;
} ProgramRows;

typedef ARRAY(ProgramRows) ProgramList;

static Row *next_row_numbered_1(Row *row, const Row *end) {
    while (row < end && (row->kind != ROW_TEXT || row_number(row).value != 1))
        row++;
    return row;
}

/* Numbered advice ("1. ENTER the number") and data ("1 STO 1") are not programs. */
static bool is_program(const Findings *table) {
    int clean = 0;
    bool looks_like_program = table->columns.keycodes != KEYCODES_NONE;
    bool has_second = false;
    for (int i = 0; i < table->entries.count; i++) {
        const Entry *entry = &table->entries.items[i];
        Op op = entry_step(entry)->op;
        clean +=
            entry_is_complete(entry, &table->columns) && (!entry->runs_on || entry->number.padded);
        if (entry->number.padded || op == OP_LBL || (op == OP_RTN && entry->number.suffix))
            looks_like_program = true;
        has_second = has_second || entry->number.value == 2;
    }
    return has_second && looks_like_program && clean >= 2 && 2 * clean > table->entries.count;
}

/* What follows the last step with no blank line between may be a mistyped step, so it stays. */
static Row *end_of_program(const Findings *table, ProgramRows rows) {
    const Entry *last = findings_last_entry(table);
    Row *end = rows.first + (last->row - rows.first) + 1;
    while (end < rows.end && end->kind != ROW_TABLE_HEAD &&
           (row_follows_at_once(end) || row_number(end).value == last->number.value + 1))
        end++;
    return end;
}

/* Each stretch from one row numbered 1 to the next is read alone, for their layouts may differ. */
static ProgramList find_programs(ListingReader *reader) {
    ProgramList programs = {0};
    Row *end = reader_rows_end(reader), *first = next_row_numbered_1(reader->rows.items, end);
    if (first == end || next_row_numbered_1(first + 1, end) == end)
        return programs;
    for (int starts = 0; first < end && starts < MOST_STARTS; starts++) {
        ProgramRows rows = {first, next_row_numbered_1(first + 1, end)};
        ListingReader part = {.options = reader->options, .rows = {first, (int)(rows.end - first)}};
        Findings table = columns_find(&part, true);
        numbering_drop_prose(&part, &table);
        if (is_program(&table))
            *ARRAY_ADD(&reader->scratch, programs) =
                (ProgramRows){first, end_of_program(&table, rows)};
        arena_free(&part.scratch);
        first = rows.end;
    }
    return programs;
}

static void report_several(const ListingReader *reader, ProgramList programs) {
    reader_error(reader, programs.items[1].first, FIRST_WORD,
                 "this file has %d programs, and the second starts here; give --program 1 %s %d",
                 programs.count, programs.count == 2 ? "or --program" : "to --program",
                 programs.count);
}

bool programs_choose(ListingReader *reader) {
    int chosen = reader->options.program;
    bool ignores_numbers = reader->options.renumber || reader_is_told_unnumbered(reader);
    ProgramList programs = ignores_numbers && !chosen ? (ProgramList){0} : find_programs(reader);
    int count = programs.count ? programs.count : 1;
    if (chosen > count)
        return report_error(reader->draft.report, place_of_file(reader->draft.unit->text.path),
                            "there is no program %d: the file has %d numbered from its first step",
                            chosen, count);
    if (count == 1)
        return true;
    if (!chosen) {
        report_several(reader, programs);
        return false;
    }
    Row *first = chosen > 1 ? programs.items[chosen - 2].end : reader->rows.items;
    Row *end = chosen < count ? programs.items[chosen - 1].end : reader_rows_end(reader);
    reader->rows = (Rows){first, (int)(end - first)};
    return true;
}
