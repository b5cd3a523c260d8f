/* Spans and tables in HTML. */
#include "cardgen/writers/html_parts.h"

#include "asm/base/utf8.h"
#include "cardgen/document/address.h"
#include "cardgen/draw/escape.h"

#include <string.h>

static const char *const MARK_TAGS[] = {
    [MARK_BOLD] = "strong", [MARK_ITALIC] = "em", [MARK_LINK] = "a"};

/* Leaves the tag open for more attributes. */
static void put_tag(Buffer *out, HtmlElement element) {
    buffer_printf(out, "<%s", element.tag);
    if (element.class)
        buffer_printf(out, " class=\"%s\"", element.class);
}

static void open_mark(const SpanWriter *writer, Mark mark, const TextSpan *first) {
    buffer_printf(writer->out, "<%s", MARK_TAGS[mark]);
    if (mark == MARK_LINK) {
        Buffer address = {0};
        address_put(&address, first->address);
        buffer_put(writer->out, " href=\"");
        xml_escape(writer->out, buffer_text(&address));
        buffer_char(writer->out, '"');
        buffer_free(&address);
    }
    buffer_char(writer->out, '>');
}

static void close_mark(const SpanWriter *writer, Mark mark, const TextSpan *first) {
    (void)first;
    buffer_printf(writer->out, "</%s>", MARK_TAGS[mark]);
}

static void put_text(const HtmlOutput *page, const TextSpan *span) {
    const char *sign = span_divide_sign(span);
    if (!sign) {
        xml_escape(page->out, span->text);
        return;
    }
    xml_escape(page->out, word_copy(page->arena, word_between(span->text, sign)));
    buffer_put(page->out, "<span class=\"divide\">" DIVIDE_SIGN "</span>");
    xml_escape(page->out, sign + strlen(DIVIDE_SIGN));
}

static void put_span(const SpanWriter *writer, const TextSpan *span) {
    const HtmlOutput *page = writer->context;
    Buffer *out = writer->out;
    HtmlElement element = html_span_element(span->kind);
    if (!element.tag) {
        xml_escape(out, span->text);
        return;
    }
    if (span->target_step)
        buffer_printf(out, "<a href=\"#%sstep-%03d\" title=\"Lands on step %03d\">",
                      page->id_prefix, span->target_step, span->target_step);
    put_tag(out, element);
    if (span->numbered_step)
        buffer_printf(out, " id=\"%sstep-%03d\" data-step=\"%d\"", page->id_prefix,
                      span->numbered_step, span->numbered_step);
    buffer_char(out, '>');
    put_text(page, span);
    buffer_printf(out, "</%s>%s", element.tag, span->target_step ? "</a>" : "");
}

void html_put_element(const HtmlOutput *page, HtmlElement element, const char *attributes,
                      TextSpans spans) {
    SpanWriter writer = {put_span, open_mark, close_mark, page->out, page};
    put_tag(page->out, element);
    buffer_printf(page->out, "%s>", attributes);
    spans_write(&writer, spans_with_shifts_tied(page->arena, spans));
    buffer_printf(page->out, "</%s>", element.tag);
}

/* A short cell of an author's table is kept on one line, or a browser would break it to make room
   for a long one. */
static const char *class_of_cell(const HtmlOutput *page, const Table *table, TextSpans cell,
                                 int column) {
    enum { LONGEST_UNBROKEN = 12 };
    bool is_short = table->kind == TABLE_PLAIN &&
                    utf8_width(spans_plain(page->arena, cell)) <= LONGEST_UNBROKEN;
    if (table->alignments[column] != ALIGN_LEFT)
        return table->alignments[column] == ALIGN_CENTRE ? "centre" : "right";
    if (!table->wraps[column])
        return "fit";
    return is_short ? "short" : NULL;
}

static const char *class_of_row(const TableRow *row) {
    if (row->is_note)
        return "note";
    return row->starts_group ? "routine" : NULL;
}

/* An empty cell of the head heads nothing, so it is a plain cell. */
static void put_row(const HtmlOutput *page, const Table *table, int index) {
    const TableRow *row = &table->rows.items[index];
    put_tag(page->out, (HtmlElement){"tr", class_of_row(row)});
    buffer_char(page->out, '>');
    if (row->is_note)
        html_put_element(page, (HtmlElement){"td", NULL},
                         arena_printf(page->arena, " colspan=\"%d\"", table->columns),
                         row->cells[0]);
    for (int column = 0; column < table->columns && !row->is_note; column++) {
        bool is_head = !index && row->cells[column].count;
        html_put_element(page,
                         (HtmlElement){is_head ? "th" : "td",
                                       class_of_cell(page, table, row->cells[column], column)},
                         is_head ? " scope=\"col\"" : "", row->cells[column]);
    }
    buffer_put(page->out, "</tr>\n");
}

/* The box round it scrolls on a narrow screen, so the keyboard must be able to reach it. */
void html_put_table(const HtmlOutput *page, const Table *unfolded) {
    enum { FEWEST_ROWS_HALVED = 20, MOST_COLUMNS_HALVED = 3 };
    static const char *const CLASSES[] = {[TABLE_PLAIN] = NULL,
                                          [TABLE_EXAMPLE] = "example",
                                          [TABLE_LISTING] = "listing",
                                          [TABLE_COMPACT] = "compact"};
    Buffer *out = page->out;
    Table table = table_folded(page->arena, unfolded);
    bool prints_in_halves = table.kind == TABLE_LISTING && table.rows.count > FEWEST_ROWS_HALVED &&
                            table.columns <= MOST_COLUMNS_HALVED;
    put_tag(out, (HtmlElement){"div", prints_in_halves ? "scroll halves" : "scroll"});
    buffer_put(out, " tabindex=\"0\" role=\"group\" aria-label=\"Table\"");
    if (table.kind == TABLE_EXAMPLE)
        buffer_printf(out, " data-example=\"%d\"", table.example);
    buffer_char(out, '>');
    put_tag(out, (HtmlElement){"table", CLASSES[table.kind]});
    buffer_put(out, ">\n<thead>");
    put_row(page, &table, 0);
    buffer_put(out, "</thead><tbody>\n");
    for (int i = 1; i < table.rows.count; i++)
        put_row(page, &table, i);
    buffer_put(out, "</tbody></table></div>");
}
