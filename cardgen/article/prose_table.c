/* A table in the author's prose. */
#include "cardgen/article/prose.h"

#include "cardgen/article/marks.h"

#include <string.h>

bool prose_is_between_bars(Word text) {
    Word trimmed = word_trim(text);
    return trimmed.length > 1 && text.text[0] == '|' && word_end(trimmed)[-1] == '|';
}

/* rule: "|" ([":"] "-"... [":"] "|")...
   In a row with spaces, a lone dash is the cell's text: "| - | - |" is no rule. */
bool prose_is_table_rule(Word text) {
    text = word_trim(text);
    if (!prose_is_between_bars(text) || !word_has_only(text, "|-: "))
        return false;
    int shortest = memchr(text.text, ' ', (size_t)text.length) ? 2 : 1;
    word_take_to_bar(&text);
    while (text.length) {
        Word cell = word_trim(word_take_to_bar(&text));
        bool has_colon = memchr(cell.text, ':', (size_t)cell.length);
        if (!memchr(cell.text, '-', (size_t)cell.length) || (cell.length < shortest && !has_colon))
            return false;
    }
    return true;
}

static void read_alignments(Table *table, Word rule) {
    word_take_to_bar(&rule);
    for (int column = 0; rule.length && column < MOST_COLUMNS; column++) {
        Word cell = word_trim(word_take_to_bar(&rule));
        if (word_end(cell)[-1] == ':')
            table->alignments[column] = cell.text[0] == ':' ? ALIGN_CENTRE : ALIGN_RIGHT;
    }
}

/* row: "|" (text "|")... */
static void add_row(Document *document, Table *table, Place place, Report *report) {
    TableRow *row = table_add_row(document, table);
    Word rest = word_trim(place.mark);
    word_take_to_bar(&rest);
    for (int column = 0; rest.length; column++) {
        if (column == MOST_COLUMNS) {
            report_error(report, place, "a table has at most %d columns", MOST_COLUMNS);
            return;
        }
        Place cell = place;
        cell.mark = marks_take_cell(&rest);
        if (column == table->columns && table->rows.count > 1)
            report_note(
                report, cell,
                "this cell adds a column with no head; a bar in a cell needs backquotes round it");
        marks_read(&(MarkReader){.document = document, .report = report}, &row->cells[column],
                   cell);
        if (column == table->columns)
            table->columns++;
        table->wraps[column] = true;
    }
}

/* A row of empty cells is left out, unless it is the head. */
void prose_add_table_line(Document *document, Table *table, Place place, Report *report) {
    Word text = word_trim(place.mark);
    if (table->rows.count && prose_is_table_rule(text))
        read_alignments(table, text);
    else if (!table->rows.count || !word_has_only(text, "| "))
        add_row(document, table, place, report);
}
