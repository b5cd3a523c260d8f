/* An article as a PDF, with real text and embedded fonts. Lengths are in millimetres. */
#include "cardgen/print/pdf.h"

#include "asm/base/subscript.h"
#include "cardgen/print/pages.h"
#include "cardgen/print/paint.h"
#include "cardgen/print/picture.h"

#include <math.h>

typedef struct {
    TextStyle text;
    double above, indent;
    double kept; /* room that must be left on the page after it */
} BlockStyle;

#define BODY                                                                                       \
    { FACE_SERIF, 3.3, COLOUR_INK }

static const BlockStyle STYLES[] = {
    [BLOCK_TITLE] = {{FACE_BOLD, 7, COLOUR_INK}, 0, 0, 0},
    [BLOCK_SUBTITLE] = {{FACE_SANS, 3.3, COLOUR_FAINT}, 1.5, 0, 0},
    [BLOCK_HEADING] = {{FACE_BOLD, 4.2, COLOUR_INK}, 7, 0, 34},
    [BLOCK_PARAGRAPH] = {BODY, 3, 0, 0},
    [BLOCK_ITEM] = {BODY, 3, 6, 0},
    [BLOCK_FORMULA] = {BODY, 3, 10, 0},
    [BLOCK_TABLE] = {BODY, 3, 0, 0},
    [BLOCK_CARD] = {BODY, 6, 0, 0},
    [BLOCK_FIGURE] = {{FACE_SANS, 2.9, COLOUR_FAINT}, 4, 0, 0},
};

/* A short text stays whole; a long one leaves at least two lines on a page. */
static void add_text(Pages *pages, const Block *block) {
    enum { SHORT_TEXT = 15, TWO_LINES = 10 };
    BlockStyle style = STYLES[block->kind];
    Typeset text = typeset_new(pages->cairo, block->text, style.text);
    double left = pages->left + style.indent;
    typeset_wrap(&text, pages->width - style.indent);
    double height = typeset_size(&text).height;
    pages_need(pages, (height < SHORT_TEXT ? height : TWO_LINES) + style.kept);
    if (block->kind == BLOCK_ITEM)
        typeset_say(pages->cairo, "•", style.text, left - 3,
                    pages->y + typeset_baseline(&text) - 1.2, 0.5);
    pages_flow(pages, &text, &left, 1);
    typeset_free(&text);
}

static void add_card(Pages *pages, const Document *document, Report *report) {
    double scale = pages->width / STICKER_SIZE.width;
    cairo_save(pages->cairo);
    cairo_translate(pages->cairo, pages->left, pages->y);
    cairo_scale(pages->cairo, scale, scale);
    paint_sticker(pages->cairo, document->unit, document->card_style, report);
    cairo_restore(pages->cairo);
    pages->y += scale * STICKER_SIZE.height + 3;
}

/* Formulas straight after a figure belong with it. */
static void add_figure(Pages *pages, const Block *block, const Block *end) {
    enum { FORMULA_HEIGHT = 6, MOST_KEPT = 5 };
    int kept = 0;
    while (kept < MOST_KEPT && block + kept + 1 < end && block[kept + 1].kind == BLOCK_FORMULA)
        kept++;
    Size size = block->picture.size;
    double scale = fmin(
        0.85, fmin(pages->width / size.width, 0.75 * (pages->bottom - pages->top) / size.height));
    size = (Size){size.width * scale, size.height * scale};
    Typeset caption = typeset_new(pages->cairo, block->text, STYLES[BLOCK_FIGURE].text);
    typeset_wrap(&caption, pages->width);
    double left = pages->left + (pages->width - typeset_size(&caption).width) / 2;
    pages_need(pages, size.height + 4 + typeset_size(&caption).height + kept * FORMULA_HEIGHT);
    picture_draw(pages->cairo, &block->picture, pages->left + (pages->width - size.width) / 2,
                 pages->y, size);
    pages->y += size.height + 1;
    pages_flow(pages, &caption, &left, 1);
    pages->y += 1;
    typeset_free(&caption);
}

/* Gives the number of pages. */
static int render(Buffer *out, const Document *document, int page_count, Report *report) {
    Arena arena = {0};
    Canvas canvas = {.kind = CANVAS_PDF,
                     .size = paper_size(document->paper),
                     .title = subscript_flatten(&arena, unit_title(document->unit))};
    Pages pages = pages_begin(canvas_open(&canvas), canvas.size, page_count);
    for (int i = 0; i < document->blocks.count; i++) {
        const Block *block = &document->blocks.items[i];
        pages_skip(&pages, STYLES[block->kind].above / (i && block_continues(block) ? 2 : 1));
        if (block->kind == BLOCK_TABLE)
            pages_add_table(&pages, &block->table);
        else if (block->kind == BLOCK_CARD)
            add_card(&pages, document, report);
        else if (block->kind == BLOCK_FIGURE)
            add_figure(&pages, block, document->blocks.items + document->blocks.count);
        else
            add_text(&pages, block);
    }
    pages_turn(&pages);
    canvas_close(&canvas, out, report);
    arena_free(&arena);
    return pages.page - 1;
}

/* A first pass counts the pages, for "Page 1 of 7". */
void write_pdf(Buffer *out, const Document *document, Report *report) {
    Buffer draft = {0};
    Report unheard = {0};
    render(out, document, render(&draft, document, 0, &unheard), report);
    report_clear(&unheard);
    buffer_free(&draft);
}
