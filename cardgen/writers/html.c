/* An article as one HTML file that needs nothing else, or a part of it for another page. */
#include "cardgen/writers/writers.h"

#include "cardgen/draw/chart.h"
#include "cardgen/draw/escape.h"
#include "cardgen/draw/sticker.h"
#include "cardgen/draw/svg.h"
#include "cardgen/writers/html_parts.h"

#include <inttypes.h>

/* As an image, an SVG file can run no script and fetch nothing. */
static void put_image(Buffer *out, const Picture *picture, const char *description) {
    buffer_put(out, "<img alt=\"");
    xml_escape(out, description);
    buffer_printf(out, "\" width=\"%.0f\" height=\"%.0f\" src=\"data:image/%s;base64,",
                  picture->size.width / MM_PER_PIXEL, picture->size.height / MM_PER_PIXEL,
                  picture->is_svg ? "svg+xml" : "png");
    base64_put(out, picture->bytes, picture->length);
    buffer_put(out, "\">");
}

static void put_card(const HtmlOutput *page, const Document *document, Report *report) {
    const char *description = sticker_describe(page->arena, document->unit);
    Buffer svg = {0};
    const Graphics *graphics = document->graphics;
    bool has_outlines =
        graphics && graphics->put_sticker(&svg, document->unit, document->card_style, report);
    if (!has_outlines) {
        Drawing drawing = sticker_drawing(page->arena, document->unit, document->card_style);
        svg_put_drawing(&svg, &drawing, description);
    }
    buffer_put(page->out, "<figure class=\"card\">");
    put_image(
        page->out,
        &(Picture){.bytes = svg.data, .length = svg.length, .is_svg = true, .size = STICKER_SIZE},
        description);
    buffer_put(page->out, "</figure>");
    buffer_free(&svg);
}

static void put_figure(const HtmlOutput *page, const DocumentBlock *block) {
    const char *description = spans_plain(page->arena, block->text);
    buffer_put(page->out, "<figure>");
    if (block->kind == BLOCK_PLOT) {
        Drawing drawing = chart_drawing(page->arena, block->plot);
        svg_put_drawing(page->out, &drawing, description);
    } else {
        put_image(page->out, &block->picture, description);
    }
    html_put_element(page, (HtmlElement){"figcaption", NULL}, "", block->text);
    buffer_put(page->out, "</figure>");
}

static void open_list(Buffer *out, int first_number) {
    if (first_number > 1)
        buffer_printf(out, "<ol start=\"%d\">", first_number);
    else
        buffer_put(out, first_number ? "<ol>" : "<ul>");
}

static void put_item(const HtmlOutput *page, const Document *document, int index) {
    const DocumentBlock *block = &document->blocks.items[index];
    if (!document_continues(document, index))
        open_list(page->out, block->number);
    html_put_element(page, (HtmlElement){"li", NULL}, "", block->text);
    if (!document_continues(document, index + 1))
        buffer_put(page->out, block->number ? "</ol>" : "</ul>");
}

/* A long one scrolls on a narrow screen, so the keyboard must be able to reach it. */
static void put_formula(const HtmlOutput *page, const DocumentBlock *block) {
    enum { LONGEST_THAT_FITS = 40 };
    if (!block->maths.parts.count) {
        html_put_element(page, (HtmlElement){"p", "formula"}, "", block->text);
        return;
    }
    bool may_scroll = word_of(spans_plain(page->arena, block->text)).length > LONGEST_THAT_FITS;
    buffer_printf(page->out, "<p class=\"formula\"%s>", may_scroll ? " tabindex=\"0\"" : "");
    mathml_put(page->out, &block->maths);
    buffer_put(page->out, "</p>");
}

static void put_block(const HtmlOutput *page, const Document *document, int index, Report *report) {
    static const HtmlElement ELEMENTS[] = {
        [BLOCK_TITLE] = {"h1", NULL},      [BLOCK_SUBTITLE] = {"p", "facts"},
        [BLOCK_BYLINE] = {"p", "byline"},  [BLOCK_HEADING] = {"h2", NULL},
        [BLOCK_SUBHEADING] = {"h3", NULL}, [BLOCK_PARAGRAPH] = {"p", NULL}};
    const DocumentBlock *block = &document->blocks.items[index];
    switch (block->kind) {
    case BLOCK_ITEM: put_item(page, document, index); break;
    case BLOCK_FORMULA: put_formula(page, block); break;
    case BLOCK_TABLE: html_put_table(page, &block->table); break;
    case BLOCK_CARD: put_card(page, document, report); break;
    case BLOCK_FIGURE:
    case BLOCK_PLOT: put_figure(page, block); break;
    default: html_put_element(page, ELEMENTS[block->kind], "", block->text);
    }
    buffer_char(page->out, '\n');
}

static void put_blocks(Buffer *out, const Document *document, const char *id_prefix,
                       Report *report) {
    for (int i = 0; i < document->blocks.count; i++) {
        Arena arena = {0};
        put_block(&(HtmlOutput){out, &arena, id_prefix}, document, i, report);
        arena_free(&arena);
    }
}

/* A hash (FNV-1a) of all that the fragment says, so that no other in the same page has its ids. */
static const char *id_prefix_of(Arena *arena, const Document *document) {
    Buffer draft = {0};
    Report unheard = {0};
    uint32_t hash = 2166136261U;
    buffer_printf(&draft, "%s\n%s\n", document->unit->file_name, unit_title(document->unit));
    put_blocks(&draft, document, "", &unheard);
    for (size_t i = 0; i < draft.length; i++)
        hash = (hash ^ (uint8_t)draft.data[i]) * 16777619U;
    report_clear(&unheard);
    buffer_free(&draft);
    return arena_printf(arena, "k67-%08" PRIx32 "-", hash);
}

/* The empty icon keeps a browser from asking for one. */
static void put_head(Buffer *out, Arena *arena, const Unit *unit) {
    buffer_put(out, "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                    "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                    "<link rel=\"icon\" href=\"data:,\">\n<title>");
    xml_escape(out, text_plain(arena, unit_title(unit)));
    buffer_put(out, "</title>\n");
    if (unit->author) {
        buffer_put(out, "<meta name=\"author\" content=\"");
        xml_escape(out, text_plain(arena, unit->author));
        buffer_put(out, "\">\n");
    }
}

void write_html(Buffer *out, const Document *document, Report *report) {
    Arena arena = {0};
    bool is_whole = !document->is_fragment;
    if (is_whole)
        put_head(out, &arena, document->unit);
    html_put_style(out, document->is_fragment);
    buffer_printf(out, "%s<article class=\"k67\">\n", is_whole ? "</head>\n<body>\n<main>\n" : "");
    put_blocks(out, document, is_whole ? "" : id_prefix_of(&arena, document), report);
    if (document->calculator)
        buffer_put(out, document->calculator);
    buffer_printf(out, "</article>\n%s", is_whole ? "</main>\n</body>\n</html>\n" : "");
    arena_free(&arena);
}
