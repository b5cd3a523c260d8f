/* An article as a PDF. Lengths are in millimetres. */
#include "cardgen/print/pdf.h"

#include "cardgen/print/paint.h"
#include "cardgen/print/passage.h"
#include "cardgen/print/pdf_blocks.h"

#include <cairo-pdf.h>
#include <math.h>
#include <stdio.h>

typedef struct {
    TextStyle text;
    double above; /* the gap before it */
    double indent;
} BlockStyle;

static const BlockStyle STYLES[] = {
    [BLOCK_TITLE] = {{FACE_BOLD, 7, COLOUR_INK}, 0, 0},
    [BLOCK_SUBTITLE] = {{FACE_SANS, BODY_SIZE, COLOUR_FAINT}, 1.5, 0},
    [BLOCK_BYLINE] = {{FACE_SANS, BODY_SIZE, COLOUR_INK}, 1.5, 0},
    [BLOCK_HEADING] = {{FACE_BOLD, 4.2, COLOUR_INK}, 7, 0},
    [BLOCK_SUBHEADING] = {{FACE_BOLD, 3.5, COLOUR_INK}, 5, 0},
    [BLOCK_PARAGRAPH] = {{FACE_SERIF, BODY_SIZE, COLOUR_INK}, 3, 0},
    [BLOCK_ITEM] = {{FACE_SERIF, BODY_SIZE, COLOUR_INK}, 3, 7},
    [BLOCK_FORMULA] = {{FACE_SERIF, BODY_SIZE, COLOUR_INK}, 3, 10},
    [BLOCK_TABLE] = {.above = 3},
    [BLOCK_CARD] = {.above = 6},
    [BLOCK_FIGURE] = {.above = 4},
    [BLOCK_PLOT] = {.above = 4},
};

typedef struct {
    const Document *document;
    Report *report;
    Pages pages;
    int section; /* in the outline: the last heading, under which a subheading goes */
} PdfPrinter;

static Passage passage_of(const Pages *pages, const DocumentBlock *block) {
    BlockStyle style = STYLES[block->kind];
    return (Passage){
        .rest = block->text, .style = style.text, .width = pages->width - style.indent};
}

static double height_of_first_piece(const Pages *pages, const DocumentBlock *block) {
    Arena arena = {0};
    Passage passage = passage_of(pages, block);
    Typeset text = passage_take(&passage, pages->cairo, &arena);
    double height = typeset_size(&text).height;
    typeset_free(&text);
    arena_free(&arena);
    return height;
}

static double formula_size(const Pages *pages, const DocumentBlock *block) {
    return pdf_formula_size(pages, block, pages->width - STYLES[BLOCK_FORMULA].indent);
}

static double gap_above(const PdfPrinter *printer, int index) {
    double above = STYLES[printer->document->blocks.items[index].kind].above;
    if (document_continues(printer->document, index))
        above *= 0.6;
    return printer->pages.spacing * above;
}

static bool is_heading(const DocumentBlock *block) {
    return block->kind == BLOCK_HEADING || block->kind == BLOCK_SUBHEADING;
}

enum { SHORT_TEXT = 15, TWO_LINES = 10 }; /* heights */

/* A heading stays with what follows, and so does a paragraph of a line or two that introduces a
   list, a table or the like. `block` is not the last. */
static bool stays_with_next(const DocumentBlock *block, double height) {
    const DocumentBlock *next = block + 1;
    return is_heading(block) || (block->kind == BLOCK_PARAGRAPH && height < TWO_LINES &&
                                 next->kind != BLOCK_PARAGRAPH && !is_heading(next));
}

/* The room that a block needs where it starts, with up to `most_followers` blocks that stay with
   it. A short text stays whole, and a long one leaves at least two lines on a page. */
static double lead_of(const PdfPrinter *printer, int index, int most_followers) {
    const Pages *pages = &printer->pages;
    const DocumentBlock *block = &printer->document->blocks.items[index];
    if (block->kind == BLOCK_TABLE || block->kind == BLOCK_CARD)
        return pdf_table_lead(&block->table);
    if (block->kind == BLOCK_FIGURE || block->kind == BLOCK_PLOT)
        return pdf_figure_lead(pages, printer->document, index);
    double size = formula_size(pages, block);
    if (size > 0)
        return pdf_formula_height(pages, block, size);
    double height = height_of_first_piece(pages, block);
    if (height >= SHORT_TEXT)
        return TWO_LINES;
    bool is_last = index + 1 == printer->document->blocks.count;
    if (is_last || !most_followers || !stays_with_next(block, height))
        return height;
    double with_next =
        height + gap_above(printer, index + 1) + lead_of(printer, index + 1, most_followers - 1);
    return with_next < pages_depth(pages) ? with_next : height;
}

static void add_to_outline(PdfPrinter *printer, const DocumentBlock *heading) {
    Arena arena = {0};
    cairo_t *cairo = printer->pages.cairo;
    Point at = {0, printer->pages.y - 2};
    cairo_user_to_device(cairo, &at.x, &at.y);
    bool is_section = heading->kind == BLOCK_HEADING;
    int id = cairo_pdf_surface_add_outline(
        cairo_get_target(cairo), is_section ? CAIRO_PDF_OUTLINE_ROOT : printer->section,
        spans_plain(&arena, heading->text),
        arena_printf(&arena, "page=%d pos=[0 %.0f]", printer->pages.page, at.y), 0);
    if (is_section)
        printer->section = id;
    arena_free(&arena);
}

static void add_bullet(const Pages *pages, const DocumentBlock *item, const Typeset *text,
                       double left) {
    char number[16];
    snprintf(number, sizeof number, "%d.", item->number);
    Point at = {left - 2, pages->y + typeset_baseline(text) - CAPITAL_HEIGHT / 2 * BODY_SIZE};
    typeset_place_text(pages->cairo, item->number ? number : "•", STYLES[BLOCK_ITEM].text, at,
                       ALIGN_RIGHT);
}

static void add_text(Pages *pages, const DocumentBlock *block) {
    Passage passage = passage_of(pages, block);
    double left = pages->left + STYLES[block->kind].indent;
    for (bool is_first = true; is_first || passage.rest.count; is_first = false) {
        Arena arena = {0};
        Typeset text = passage_take(&passage, pages->cairo, &arena);
        if (!is_first)
            pages_skip(pages, LINE_GAP * passage.style.size);
        else if (block->kind == BLOCK_ITEM)
            add_bullet(pages, block, &text, left);
        pages_flow(pages, &text, &left, 1);
        typeset_free(&text);
        arena_free(&arena);
    }
}

static void add_card(PdfPrinter *printer) {
    Pages *pages = &printer->pages;
    double scale = pages->width / STICKER_SIZE.width;
    cairo_save(pages->cairo);
    cairo_translate(pages->cairo, pages->left, pages->y);
    cairo_scale(pages->cairo, scale, scale);
    paint_sticker(pages->cairo, printer->document->unit, printer->document->card_style,
                  printer->report);
    cairo_restore(pages->cairo);
    pages->y += scale * STICKER_SIZE.height + 3;
}

/* Gives how many blocks it took. */
static int add_block(PdfPrinter *printer, int index) {
    enum { MOST_KEPT_WITH = 3 };
    Pages *pages = &printer->pages;
    const DocumentBlock *block = &printer->document->blocks.items[index];
    pages_skip(pages, gap_above(printer, index));
    pages_need(pages, lead_of(printer, index, MOST_KEPT_WITH));
    if (block->kind == BLOCK_FIGURE || block->kind == BLOCK_PLOT)
        return 1 + pdf_add_figure(pages, printer->document, index, printer->report);
    if (is_heading(block))
        add_to_outline(printer, block);
    double size = formula_size(pages, block);
    if (block->kind == BLOCK_TABLE)
        pdf_add_table(pages, &block->table);
    else if (block->kind == BLOCK_CARD)
        add_card(printer);
    else if (size > 0)
        pdf_add_formula(pages, block, size, pages->left + STYLES[BLOCK_FORMULA].indent);
    else
        add_text(pages, block);
    return 1;
}

typedef struct {
    PageFit fit;
    int page_count;
    double last_filled; /* of the last page, from 0 to 1 */
} Pagination;

/* Lays the pages out with the plan's fit, and numbers them out of its count. Gives how they really
   came out. */
static Pagination render(Buffer *out, const Document *document, Pagination plan, Report *report) {
    Arena arena = {0};
    const Unit *unit = document->unit;
    Canvas canvas = {.kind = CANVAS_PDF,
                     .size = paper_size(document->paper),
                     .title = text_plain(&arena, unit_title(unit)),
                     .author = unit->author ? text_plain(&arena, unit->author) : NULL,
                     .unit = unit};
    cairo_t *cairo = canvas_open(&canvas);
    TextSpans title = spans_of_text(&arena, unit_title(unit));
    PdfPrinter printer = {.document = document,
                          .report = report,
                          .pages =
                              pages_begin(cairo, canvas.size, plan.fit, title, plan.page_count)};
    Pages *pages = &printer.pages;
    for (int i = 0; i < document->blocks.count;)
        i += add_block(&printer, i);
    Pagination result = {plan.fit, pages->page, (pages->y - pages->top) / pages_depth(pages)};
    pages_turn(pages);
    canvas_close(&canvas, out, report);
    arena_free(&arena);
    return result;
}

static Pagination draft(const Document *document, PageFit fit) {
    Buffer bytes = {0};
    Report unheard = {0};
    Pagination result = render(&bytes, document, (Pagination){.fit = fit}, &unheard);
    report_clear(&unheard);
    buffer_free(&bytes);
    return result;
}

/* A draft counts the pages, for "Page 1 of 6". If the last is nearly empty, more drafts look for a
   tighter or a looser fit that avoids that. */
void write_pdf(Buffer *out, const Document *document, Report *report) {
    static const PageFit FITS[] = {{.spacing = 1},
                                   {.spacing = 0.8, .extra_depth = 3},
                                   {.spacing = 0.6, .extra_depth = 6},
                                   {.spacing = 1.2, .extra_depth = -10}};
    const double nearly_empty = 0.25;
    Pagination best = draft(document, FITS[0]);
    for (int i = 1; i < COUNT_OF(FITS) && best.page_count > 1 && best.last_filled < nearly_empty;
         i++) {
        Pagination other = draft(document, FITS[i]);
        if (other.page_count < best.page_count || other.last_filled > best.last_filled)
            best = other;
    }
    render(out, document, best, report);
}
