/* The cells of a spreadsheet that was saved as text. */
#include "asm/listing/cells.h"

#include "asm/base/buffer.h"

#include <string.h>

enum { MOST_LINES_IN_A_CELL = 20 };

typedef struct {
    const Row *row, *end;
    const char *next;
    char separator;
} CellCursor;

static bool at_line_end(const CellCursor *cursor) {
    return cursor->next == word_end(cursor->row->text);
}

static bool at_cell_end(const CellCursor *cursor) {
    return at_line_end(cursor) || *cursor->next == cursor->separator;
}

static void skip_spaces(CellCursor *cursor) {
    while (!at_cell_end(cursor) && strchr(BLANKS, *cursor->next))
        cursor->next++;
}

/* Goes on to the next line of a cell that began on row `first`. False if there can be none. */
static bool go_to_next_line(CellCursor *cursor, const Row *first) {
    cursor->row++;
    if (cursor->row == cursor->end || cursor->row - first > MOST_LINES_IN_A_CELL)
        return false;
    cursor->next = cursor->row->text.text;
    return true;
}

/* Whether the next two characters stand for one quote within the cell: "" or \". */
static bool at_escaped_quote(const CellCursor *cursor, char quote) {
    const char *c = cursor->next, *end = word_end(cursor->row->text);
    if (c + 1 >= end || c[1] != quote)
        return false;
    return c[0] == quote || (c[0] == '\\' && c + 2 < end && c[2] != cursor->separator);
}

/* quoted: QUOTE { character | escaped quote | line break } QUOTE
   False if no closing quote ends the cell: the opening one is then text. */
static bool read_quoted(CellCursor *cursor, Buffer *text) {
    const Row *first = cursor->row;
    char quote = *cursor->next++;
    while (at_line_end(cursor) || *cursor->next != quote || at_escaped_quote(cursor, quote)) {
        if (at_line_end(cursor)) {
            if (quote != '"' || !go_to_next_line(cursor, first))
                return false;
            buffer_char(text, ' ');
        } else if (at_escaped_quote(cursor, quote)) {
            buffer_char(text, quote);
            cursor->next += 2;
        } else {
            buffer_char(text, *cursor->next++);
        }
    }
    cursor->next++;
    skip_spaces(cursor);
    return at_cell_end(cursor);
}

/* cell: ["="] quoted | ["'"] text
   A spreadsheet takes "+" or "001" as text if it is written '+ or ="001". */
static SheetCell read_cell(CellCursor *cursor, SheetRecord *record, Arena *arena) {
    skip_spaces(cursor);
    CellCursor start = *cursor, quoted = *cursor;
    if (!at_cell_end(cursor) && cursor->next[0] == '=' && cursor->next[1] == '"')
        quoted.next++;
    Buffer text = {0};
    SheetCell cell;
    if (!at_cell_end(&quoted) && strchr("\"'", *quoted.next) && read_quoted(&quoted, &text)) {
        *cursor = quoted;
        record->has_quotes = true;
        cell.text = word_trim(word_of(buffer_move(&text, arena)));
    } else {
        while (!at_cell_end(cursor))
            cursor->next++;
        cell.text = word_trim(word_between(start.next, cursor->next));
    }
    buffer_free(&text);
    if (cell.text.length > 1 && cell.text.text[0] == '\'' &&
        strchr("+-=" DECIMAL_DIGITS, cell.text.text[1]))
        cell.text = word_between(cell.text.text + 1, word_end(cell.text));
    const char *line_end = word_end(record->row->text);
    cell.written = word_trim(word_between(start.row == record->row ? start.next : line_end,
                                          cursor->row == record->row ? cursor->next : line_end));
    return cell;
}

SheetRecords cells_split(const Row *row, const Row *end, char separator, Arena *arena) {
    SheetRecords records = {0};
    for (CellCursor cursor = {row, end, NULL, separator}; cursor.row < end; cursor.row++) {
        SheetRecord *record = ARRAY_ADD(arena, records);
        record->row = cursor.row;
        for (cursor.next = cursor.row->text.text;; cursor.next++) {
            SheetCell cell = read_cell(&cursor, record, arena);
            *ARRAY_ADD(arena, record->cells) = cell;
            if (at_line_end(&cursor))
                break;
        }
    }
    return records;
}

Word record_text(const SheetRecord *record, int column) {
    return column < record->cells.count ? record->cells.items[column].text : word_of("");
}
