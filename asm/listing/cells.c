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

/* Reads from an opening quote. False if no closing quote ends the cell: the quote is then text. */
static bool read_quoted(CellCursor *cursor, Buffer *text) {
    const Row *first = cursor->row;
    char quote = *cursor->next++;
    for (;;) {
        if (at_line_end(cursor)) {
            if (quote != '"' || ++cursor->row == cursor->end ||
                cursor->row - first > MOST_LINES_IN_A_CELL)
                return false;
            cursor->next = cursor->row->text.text;
            buffer_char(text, ' ');
            continue;
        }
        char c = *cursor->next++;
        if (c == '\\' && !at_line_end(cursor) && *cursor->next == quote &&
            cursor->next + 1 < word_end(cursor->row->text) &&
            cursor->next[1] != cursor->separator) {
            c = *cursor->next++;
        } else if (c == quote) {
            if (at_line_end(cursor) || *cursor->next != quote)
                break;
            cursor->next++;
        }
        buffer_char(text, c);
    }
    skip_spaces(cursor);
    return at_cell_end(cursor);
}

/* A spreadsheet takes "+" or "001" as text if it is written '+ or ="001". */
static SheetCell read_cell(CellCursor *cursor, SheetRecord *record, Arena *arena) {
    skip_spaces(cursor);
    CellCursor start = *cursor, quoted = *cursor;
    quoted.next += !at_cell_end(cursor) && cursor->next[0] == '=' && cursor->next[1] == '"';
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
