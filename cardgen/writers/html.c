/* An article as one HTML file that needs nothing else. Every rule of style is under the class k67,
   so that a part can go into another page. */
#include "cardgen/writers/writers.h"

#include "asm/base/subscript.h"
#include "cardgen/draw/markup.h"
#include "cardgen/draw/sticker.h"
#include "cardgen/draw/svg.h"

#include <string.h>

static const char STYLE[] =
    ".k67{max-width:46rem;margin:0 auto;padding:1rem;color:var(--ink);background:#fff;"
    "font:1.0625rem/1.55 Charter,Georgia,'DejaVu Serif',serif;overflow-wrap:break-word}\n"
    ".k67 h1,.k67 h2,.k67 table,.k67 .facts,.k67 figcaption,.k67 kbd{font-family:system-ui,'DejaVu "
    "Sans',sans-serif}\n"
    ".k67 h1{font-size:2rem;line-height:1.15;margin:1.5rem 0 .3rem}\n"
    ".k67 h2{font-size:1.25rem;line-height:1.25;margin:2.2rem 0 .6rem;break-after:avoid}\n"
    ".k67 .facts{margin:0;color:var(--faint);font-size:.95rem}\n"
    ".k67 sub{line-height:0;font-size:.72em}\n"
    ".k67 .formula{margin:.4rem 0 .4rem min(2rem,4vw)}\n"
    ".k67 figure{margin:1.5rem 0;text-align:center;break-inside:avoid}\n"
    ".k67 img{max-width:100%;height:auto}\n"
    ".k67 .card img{width:100%}\n"
    ".k67 figcaption{font-size:.875rem;color:var(--faint)}\n"
    ".k67 .scroll{overflow-x:auto;margin:1rem 0}\n"
    ".k67 table{width:100%;border-collapse:collapse;font-size:.9rem;line-height:1.4}\n"
    ".k67 th{text-align:left;border-bottom:2px solid var(--ink)}\n"
    ".k67 th,.k67 td{padding:.35rem .5rem;vertical-align:baseline}\n"
    ".k67 td{border-top:1px solid var(--rule)}\n"
    ".k67 tr{break-inside:avoid}\n"
    ".k67 .fit{white-space:nowrap;width:1%}\n"
    ".k67 .note td{font-style:italic;background:var(--tint)}\n"
    ".k67 .listing td,.k67 .compact td{padding-top:.08rem;padding-bottom:.08rem;border:0}\n"
    ".k67 .listing .routine td{border-top:1px solid var(--rule);background:var(--tint)}\n"
    ".k67 .compact .fit{width:auto}\n"
    ".k67 tr:has(:target) td{background:#ffeeb8!important}\n"
    ".k67 [id]{scroll-margin:30vh}\n"
    ".k67 code,.k67 samp{font-family:ui-monospace,'DejaVu Sans Mono',Consolas,monospace}\n"
    ".k67 a{color:var(--link)}\n"
    ".k67 .name{color:var(--faint)}\n"
    ".k67 kbd,.k67 samp{border-radius:.25em;font-weight:700;"
    "-webkit-print-color-adjust:exact;print-color-adjust:exact}\n"
    ".k67 kbd{padding:.12em .5em;font-size:.8rem;line-height:1.9;"
    "white-space:nowrap;box-shadow:0 .14em 0 #0007}\n"
    ".k67 samp{display:inline-block;padding:.1em .45em;white-space:pre;text-shadow:0 0 .4em "
    "#f208}\n"
    "@media screen and (max-width:34rem){.k67{font-size:1rem;padding:.5rem}.k67 "
    "h1{font-size:1.6rem}"
    ".k67 table{font-size:.82rem}.k67 th,.k67 td{padding-left:.25rem;padding-right:.25rem}"
    ".k67 .example tr{display:grid;grid-template-columns:1fr auto;border-top:1px solid "
    "var(--rule);padding:.25rem 0}"
    ".k67 .example td{border:0;padding:.1rem .25rem;width:auto}.k67 .example "
    "td:first-child{grid-column:1/3}"
    ".k67 .example thead{display:none}}\n"
    "@media print{.k67{max-width:none;padding:0;font-size:10.5pt}.k67 table{font-size:9pt}"
    ".k67 .scroll{overflow:visible}.k67 a{color:inherit;text-decoration:none}}\n";

typedef struct {
    const char *tag, *class;
} Element;

static const Element SPAN_ELEMENTS[] = {
    [SPAN_TEXT] = {NULL, NULL},     [SPAN_SUBSCRIPT] = {"sub", NULL}, [SPAN_CODE] = {"code", NULL},
    [SPAN_NAME] = {"span", "name"}, [SPAN_DISPLAY] = {"samp", NULL},  [SPAN_KEY] = {"kbd", NULL},
    [SPAN_KEY_F] = {"kbd", "f"},    [SPAN_KEY_G] = {"kbd", "g"},      [SPAN_KEY_H] = {"kbd", "h"}};

static const Element BLOCK_ELEMENTS[] = {
    [BLOCK_TITLE] = {"h1", NULL},         [BLOCK_SUBTITLE] = {"p", "facts"},
    [BLOCK_HEADING] = {"h2", NULL},       [BLOCK_PARAGRAPH] = {"p", NULL},
    [BLOCK_ITEM] = {"li", NULL},          [BLOCK_FORMULA] = {"p", "formula"},
    [BLOCK_FIGURE] = {"figcaption", NULL}};

static void put_style(Buffer *out) {
    buffer_printf(
        out, "<style>\n.k67{--ink:#%06x;--faint:#%06x;--rule:#%06x;--tint:#%06x;--link:#%06x}\n%s",
        COLOUR_INK, COLOUR_FAINT, COLOUR_RULE, COLOUR_TINT, COLOUR_LINK, STYLE);
    for (SpanKind kind = SPAN_DISPLAY; kind <= SPAN_KEY_H; kind++) {
        Element element = SPAN_ELEMENTS[kind];
        buffer_printf(out, ".k67 %s%s%s{color:#%06x;background:#%06x}\n", element.tag,
                      element.class ? "." : "", element.class ? element.class : "",
                      box_colours(kind).text, box_colours(kind).fill);
    }
    buffer_put(out, "</style>\n");
}

/* Leaves the tag open for more attributes. */
static void put_tag(Buffer *out, Element element) {
    buffer_printf(out, "<%s", element.tag);
    if (element.class)
        buffer_printf(out, " class=\"%s\"", element.class);
}

static void put_span(Buffer *out, const Span *span) {
    Element element = SPAN_ELEMENTS[span->kind];
    if (!element.tag) {
        xml_escape(out, span->text);
        return;
    }
    if (span->link)
        buffer_printf(out, "<a href=\"#step-%03d\" title=\"Lands on step %03d\">", span->link,
                      span->link);
    put_tag(out, element);
    if (span->anchor)
        buffer_printf(out, " id=\"step-%03d\" data-step=\"%d\"", span->anchor, span->anchor);
    buffer_char(out, '>');
    xml_escape(out, span->text);
    buffer_printf(out, "</%s>%s", element.tag, span->link ? "</a>" : "");
}

/* A shift key stays on a line with the key after it. */
static void put_element(Buffer *out, Element element, const char *attributes, Spans spans) {
    put_tag(out, element);
    buffer_printf(out, "%s>", attributes);
    for (int i = 0; i < spans.count; i++) {
        bool follows_shift =
            i && spans.items[i - 1].kind >= SPAN_KEY_F && strcmp(spans.items[i].text, " ") == 0;
        put_span(out,
                 follows_shift ? &(Span){.kind = SPAN_TEXT, .text = "\u00A0"} : &spans.items[i]);
    }
    buffer_printf(out, "</%s>", element.tag);
}

static void put_row(Buffer *out, const Grid *table, const TableRow *row, const char *cell) {
    put_tag(out, (Element){"tr", row->is_note ? "note" : row->starts_group ? "routine" : NULL});
    buffer_char(out, '>');
    for (int column = 0; column < (row->is_note ? 1 : table->columns); column++)
        put_element(out, (Element){cell, table->wraps[column] ? NULL : "fit"},
                    row->is_note ? " colspan=\"3\"" : "", row->cells[column]);
    buffer_put(out, "</tr>\n");
}

static void put_table(Buffer *out, const Grid *table) {
    static const char *const CLASSES[] = {[TABLE_PLAIN] = NULL,
                                          [TABLE_EXAMPLE] = "example",
                                          [TABLE_LISTING] = "listing",
                                          [TABLE_COMPACT] = "compact"};
    buffer_put(out, "<div class=\"scroll\" tabindex=\"0\" role=\"group\" aria-label=\"Table\"");
    if (table->kind == TABLE_EXAMPLE)
        buffer_printf(out, " data-example=\"%d\"", table->example);
    buffer_char(out, '>');
    put_tag(out, (Element){"table", CLASSES[table->kind]});
    buffer_put(out, ">\n<thead>");
    put_row(out, table, &table->rows.items[0], "th");
    buffer_put(out, "</thead><tbody>\n");
    for (int i = 1; i < table->rows.count; i++)
        put_row(out, table, &table->rows.items[i], "td");
    buffer_put(out, "</tbody></table></div>");
}

/* As an image, an SVG file can run no script and fetch nothing. */
static void put_image(Buffer *out, const Picture *picture, const char *description) {
    buffer_put(out, "<img alt=\"");
    xml_escape(out, description);
    buffer_printf(out, "\" src=\"data:image/%s;base64,", picture->is_svg ? "svg+xml" : "png");
    base64_put(out, picture->bytes, picture->length);
    buffer_put(out, "\">");
}

static void put_card(Buffer *out, Arena *arena, const Document *document, Report *report) {
    Buffer svg = {0};
    if (document->graphics) {
        document->graphics->put_sticker(&svg, document->unit, document->card_style, report);
    } else {
        Drawing drawing = sticker_drawing(arena, document->unit, document->card_style);
        svg_put_drawing(&svg, &drawing, sticker_describe(arena, document->unit));
    }
    buffer_put(out, "<figure class=\"card\">");
    put_image(out, &(Picture){.bytes = svg.data, .length = svg.length, .is_svg = true},
              sticker_describe(arena, document->unit));
    buffer_put(out, "</figure>");
    buffer_free(&svg);
}

static void put_block(Buffer *out, Arena *arena, const Document *document, int index,
                      Report *report) {
    const Block *block = &document->blocks.items[index];
    bool is_item = block->kind == BLOCK_ITEM, is_figure = block->kind == BLOCK_FIGURE;
    if (block->kind == BLOCK_TABLE) {
        put_table(out, &block->table);
    } else if (block->kind == BLOCK_CARD) {
        put_card(out, arena, document, report);
    } else {
        buffer_put(out, is_figure                                       ? "<figure>"
                        : is_item && !(index && block_continues(block)) ? "<ul>"
                                                                        : "");
        if (is_figure)
            put_image(out, &block->picture, spans_plain(arena, block->text));
        put_element(out, BLOCK_ELEMENTS[block->kind], "", block->text);
        bool goes_on = index + 1 < document->blocks.count && block_continues(block + 1);
        buffer_put(out, is_figure ? "</figure>" : is_item && !goes_on ? "</ul>" : "");
    }
    buffer_char(out, '\n');
}

/* The empty icon keeps a browser from asking for one. */
void write_html(Buffer *out, const Document *document, Report *report) {
    Arena arena = {0};
    if (!document->is_fragment) {
        buffer_put(out, "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                        "<link rel=\"icon\" href=\"data:,\">\n<title>");
        xml_escape(out, subscript_flatten(&arena, unit_title(document->unit)));
        buffer_put(out, "</title>\n");
    }
    put_style(out);
    buffer_printf(out, "%s<article class=\"k67\">\n",
                  document->is_fragment ? "" : "</head>\n<body>\n<main>\n");
    for (int i = 0; i < document->blocks.count; i++)
        put_block(out, &arena, document, i, report);
    if (document->calculator)
        buffer_put(out, document->calculator);
    buffer_printf(out, "</article>\n%s",
                  document->is_fragment ? "" : "</main>\n</body>\n</html>\n");
    arena_free(&arena);
}
