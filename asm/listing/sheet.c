/* Listings that were saved from a spreadsheet. */
#include "asm/listing/sheet.h"

#include "asm/listing/row_kinds.h"
#include "asm/listing/sheet_columns.h"

#include <string.h>

/* Tabs, bars and semicolons also separate the columns and comments of ordinary listings, which are
   left as they are unless their quotes or their order would be misread. */
static bool is_sheet(SheetRecords records, const SheetColumns *columns, char separator) {
    enum { LINES_OUTSIDE = 3 }; /* allowed for a title and the like */
    int quoted = 0, with_several_cells = 0;
    for (int i = columns->head + 1; i < records.count; i++) {
        quoted += records.items[i].has_quotes;
        with_several_cells += records.items[i].cells.count > 1;
    }
    bool has_head = columns->head != NO_HEAD;
    if (!columns->steps || (!has_head && 2 * columns->steps <= records.count - LINES_OUTSIDE))
        return false;
    if (2 * quoted > columns->steps)
        return true;
    if (!has_head && 2 * with_several_cells <= columns->steps)
        return false;
    if (separator == ',' || separator == ';')
        return has_head || !columns->starts_with_step || (separator == ',' && !columns->is_ragged);
    return (has_head || !columns->is_ragged) &&
           (columns->is_rearranged || columns->has_altered_numbers || quoted ||
            (has_head && !columns->has_numbers));
}

static bool any_row_has(const ListingReader *reader, char c) {
    for (const Row *row = reader->rows.items; row < reader_sample_end(reader); row++)
        if (memchr(row->text.text, c, (size_t)row->text.length))
            return true;
    return false;
}

/* The sample is cut into cells once for each separator, so its bytes are limited too. */
static const Row *sample_end(const ListingReader *reader) {
    enum { LONGEST_SAMPLE = 1 << 18 };
    const Row *end = reader->rows.items;
    for (int length = 0;
         end < reader_sample_end(reader) && length + end->text.length < LONGEST_SAMPLE; end++)
        length += end->text.length;
    return end;
}

/* A sheet of one column shows only by its quotes. Spaces separate cells only if those are quoted.
 */
static bool may_be_separator(const ListingReader *reader, char separator) {
    if (separator != ' ')
        return any_row_has(reader, separator) || (separator == ',' && any_row_has(reader, '"'));
    for (const Row *row = reader->rows.items; row < reader_sample_end(reader); row++)
        if (row->text.text[0] != '"')
            return false;
    return true;
}

/* The separator that finds the most steps, or 0. */
static char find_separator(const ListingReader *reader, SheetColumns *best) {
    char found = 0;
    for (const char *separator = "\t,;| "; *separator; separator++) {
        if (!may_be_separator(reader, *separator))
            continue;
        Arena arena = {0};
        SheetRecords records =
            cells_split(reader->rows.items, sample_end(reader), *separator, &arena);
        SheetColumns columns = sheet_columns_find(records, &arena);
        if (columns.steps > best->steps && is_sheet(records, &columns, *separator)) {
            *best = columns;
            found = *separator;
        }
        arena_free(&arena);
    }
    return found;
}

/* Makes one row of a listing from a record. */
typedef struct {
    ListingReader *reader;
    const SheetColumns *columns;
    const SheetRecord *record;
    Row row;
    Buffer text;
} RowMaker;

static ColumnRole role_at(const RowMaker *maker, int column) {
    return column < maker->columns->width ? maker->columns->roles[column] : COLUMN_REMARK;
}

/* A spreadsheet drops a keycode's leading zero, and shows "#NAME?" for a step that it took as a
   formula, which must not pass for a comment. */
static void put_cell(RowMaker *maker, int column, const char *before) {
    const SheetCell *cell = &maker->record->cells.items[column];
    ColumnRole role = role_at(maker, column);
    bool may_be_literal =
        role == COLUMN_REMARK || (role == COLUMN_STEP && (!maker->columns->has_numbers ||
                                                          literal_comma_is_ambiguous(cell->text)));
    Word text =
        may_be_literal ? cell->text : sheet_whole_number(cell->text, &maker->reader->scratch);
    if (!text.length)
        return;
    if (!maker->text.length)
        maker->row.has_number_cell = role == COLUMN_NUMBER && maker->record->cells.count > 1 &&
                                     step_number_read(text).value != NO_NUMBER;
    buffer_put(&maker->text, before);
    *ARRAY_ADD(&maker->reader->scratch, maker->row.origins) =
        (CellOrigin){cell->written, (int)maker->text.length};
    if ((role == COLUMN_KEYCODES || role == COLUMN_HEX) && text.length == 1)
        buffer_char(&maker->text, '0');
    if (role == COLUMN_STEP && text.text[0] == '#' && strchr("?!", word_end(text)[-1]))
        buffer_char(&maker->text, '?');
    buffer_put_word(&maker->text, text);
}

static void put_cells_in_order(RowMaker *maker, const char *between) {
    for (int column = 0; column < maker->record->cells.count; column++)
        put_cell(maker, column, maker->text.length ? between : "");
}

/* What goes before the first cell of a role. With no step beside it, a remark is marked with a
   semicolon, so that it is checked for a step that slipped out of its column. */
static const char *opening_of(ColumnRole role, bool starts_row) {
    if (role == COLUMN_REMARK)
        return starts_row ? "; " : "\t// ";
    return starts_row ? "" : "\t";
}

static void put_cells_by_role(RowMaker *maker) {
    for (ColumnRole role = COLUMN_NUMBER; role <= COLUMN_REMARK; role++) {
        size_t start = maker->text.length;
        const char *opening = opening_of(role, start == 0);
        const char *between = role == COLUMN_REMARK ? ", " : "\t";
        for (int column = 0; column < maker->record->cells.count; column++)
            if (role_at(maker, column) == role)
                put_cell(maker, column, maker->text.length == start ? opening : between);
    }
}

static Place cell_place(const RowMaker *maker, int column) {
    Place place = reader_place(maker->reader, maker->record->row, WHOLE_LINE);
    place.mark = maker->record->cells.items[column].written;
    return place;
}

static void check_number(const RowMaker *maker) {
    Arena *arena = &maker->reader->scratch;
    for (int column = 0; column < maker->columns->width; column++) {
        Word text = sheet_whole_number(record_text(maker->record, column), arena);
        if (role_at(maker, column) != COLUMN_NUMBER || !text.length)
            continue;
        Row cell = row_of_text(text, arena);
        if (!row_has_number(&cell) && sheet_record_has_step(maker->record, maker->columns, arena))
            report_error(maker->reader->draft.report, cell_place(maker, column),
                         "'%.*s' is no step's number", WORD_ARG(text));
    }
}

/* Two lines that were joined show as a record that is too wide. */
static void check_width(const RowMaker *maker) {
    const SheetRecord *record = maker->record;
    if (maker->columns->head == NO_HEAD)
        return;
    for (int column = maker->columns->width; column < record->cells.count; column++) {
        if (record_text(record, column).length) {
            report_note(maker->reader->draft.report, cell_place(maker, column),
                        "this cell is beyond the last column, and is taken as a remark");
            return;
        }
    }
}

/* A head in words that we do not know stands straight above the steps, and fills their columns. */
static bool is_head(const SheetColumns *columns, SheetRecords records, int index) {
    if (columns->head != NO_HEAD || index != columns->first - 1)
        return index == columns->head;
    const SheetRecord *record = &records.items[index];
    for (int column = 0; column < columns->width; column++) {
        Word text = record_text(record, column);
        if (columns->roles[column] != COLUMN_UNUSED &&
            (!text.length || strchr(DECIMAL_DIGITS, text.text[0])))
            return false;
    }
    return columns->has_numbers;
}

/* A comment line or a rule, whatever cells it falls into. In a first column of remarks, a mark is
   only text: "# of cases". */
static bool is_comment_or_rule(const SheetRecord *record, const SheetColumns *columns,
                               Arena *arena) {
    static const char *const MARKS[] = {"//", "# ", "##", NULL};
    if (prefix_among(word_trim(record->row->text).text, MARKS))
        return columns->roles[0] != COLUMN_REMARK || !sheet_record_has_step(record, columns, arena);
    return text_is_rule(record->row->text);
}

/* A title or a closing line that the spreadsheet quoted, or filled out with empty cells. */
static bool is_written_as_cells(const SheetRecord *record) {
    return record->has_quotes || !record_text(record, record->cells.count - 1).length;
}

static Row make_row(ListingReader *reader, const SheetColumns *columns, SheetRecords records,
                    int index) {
    const SheetRecord *record = &records.items[index];
    RowMaker maker = {reader, columns, record, *record->row, {0}};
    bool is_outside = index < columns->head || index >= columns->end ||
                      (index < columns->first && record->cells.count < columns->width);
    if (is_head(columns, records, index)) {
        buffer_put(&maker.text, columns->repeats ? "Step Key" : "Step Key Comments");
        *ARRAY_ADD(&reader->scratch, maker.row.origins) =
            (CellOrigin){word_trim(record->row->text), 0};
    } else if (is_comment_or_rule(record, columns, &reader->scratch) ||
               (is_outside && !is_written_as_cells(record))) {
        return maker.row;
    } else if (is_outside || columns->repeats || record->cells.count == 1) {
        put_cells_in_order(&maker, is_outside ? "  " : "\t");
    } else {
        put_cells_by_role(&maker);
        check_number(&maker);
        check_width(&maker);
    }
    maker.row.text = word_of(buffer_move(&maker.text, &reader->draft.unit->arena));
    return maker.row;
}

/* Excel's way to name the separator. */
static bool is_separator_line(const Row *row) {
    return row->line == 1 && row->text.length == 5 && strncmp(row->text.text, "sep=", 4) == 0;
}

void sheet_rearrange(ListingReader *reader) {
    enum { MOST_ROWS = 10 * MOST_STEPS };
    SheetColumns columns = {0};
    char separator = find_separator(reader, &columns);
    if (!separator)
        return;
    SheetRecords records =
        cells_split(reader->rows.items, reader_rows_end(reader), separator, &reader->scratch);
    if (sample_end(reader) < reader_rows_end(reader)) /* the table may go on beyond the sample */
        columns.end = records.count;
    Rows rows = {arena_allocate(&reader->scratch, (size_t)records.count * sizeof(Row)), 0};
    for (int i = 0; i < records.count; i++) {
        if (rows.count > MOST_ROWS) {
            report_error(reader->draft.report,
                         reader_place(reader, records.items[i].row, WHOLE_LINE),
                         "this sheet is far too long: at most %d rows are read", MOST_ROWS);
            break;
        }
        Row row = make_row(reader, &columns, records, i);
        if (row.text.length && !is_separator_line(records.items[i].row))
            rows.items[rows.count++] = row;
    }
    reader->rows = rows;
    reader->has_number_column = columns.has_numbers;
}
