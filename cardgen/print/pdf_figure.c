/* Figures, plots and typeset formulas on the pages of a PDF. Lengths are in millimetres. */
#include "cardgen/print/pdf_blocks.h"

#include "cardgen/draw/chart.h"
#include "cardgen/print/paint.h"
#include "cardgen/print/picture.h"
#include "cardgen/print/typeset_maths.h"

#include <math.h>

#define CAPTION ((TextStyle){FACE_SANS, 2.9, COLOUR_FAINT})
#define CAPTION_GAP 1.0
#define FORMULA_GAP 2.5
#define SIDE_GAP 3.0
#define FIGURE_SHARE 0.49 /* of the page's width, where formulas stand beside it */

enum { MOST_BESIDE = 6 };

double pdf_formula_height(const Pages *pages, const DocumentBlock *formula, double size) {
    MathsExtent extent = typeset_maths_measure(pages->cairo, &formula->maths, size);
    return extent.above + extent.below;
}

double pdf_formula_size(const Pages *pages, const DocumentBlock *formula, double width) {
    const double least_scale = 0.7;
    if (formula->kind != BLOCK_FORMULA || !formula->maths.parts.count)
        return 0;
    MathsExtent extent = typeset_maths_measure(pages->cairo, &formula->maths, BODY_SIZE);
    double scale = fmin(1, width / extent.width);
    bool is_too_tall = extent.above + extent.below > pages_depth(pages) / 2;
    return scale < least_scale || is_too_tall ? 0 : scale * BODY_SIZE;
}

void pdf_add_formula(Pages *pages, const DocumentBlock *formula, double size, double left) {
    MathsExtent extent = typeset_maths_measure(pages->cairo, &formula->maths, size);
    typeset_maths_draw(pages->cairo, &formula->maths, size, (Point){left, pages->y + extent.above});
    pages->y += extent.above + extent.below;
}

typedef struct {
    const DocumentBlock *block;
    Size size;     /* of the picture */
    double scale;  /* against its own size */
    double room;   /* across, for the picture and its caption */
    double height; /* of those two */
    int beside;    /* how many formulas stand beside it */
    double formulas_height;
} FigurePlan;

/* They stand beside the figure only if all can, at their full size. */
static void plan_formulas(const Pages *pages, const Document *document, int index,
                          FigurePlan *plan) {
    double width = (1 - FIGURE_SHARE) * pages->width - SIDE_GAP, height = -FORMULA_GAP;
    const DocumentBlock *first = plan->block + 1;
    int count = 0;
    for (; index + 1 + count < document->blocks.count && first[count].kind == BLOCK_FORMULA;
         count++) {
        if (count == MOST_BESIDE || pdf_formula_size(pages, &first[count], width) < BODY_SIZE)
            return;
        height += FORMULA_GAP + pdf_formula_height(pages, &first[count], BODY_SIZE);
    }
    if (count && height < pages_depth(pages) / 2) {
        plan->beside = count;
        plan->formulas_height = height;
    }
}

static Size own_size(const DocumentBlock *block) {
    if (block->kind == BLOCK_FIGURE)
        return block->picture.size;
    Arena arena = {0};
    Size size = chart_drawing(&arena, block->plot).size;
    arena_free(&arena);
    return size;
}

static Typeset set_caption(const Pages *pages, const FigurePlan *plan) {
    Typeset caption = typeset_new(pages->cairo, plan->block->text, CAPTION);
    typeset_wrap(&caption, plan->room);
    typeset_align(&caption, ALIGN_CENTRE);
    return caption;
}

/* What is measured for a screen is a little smaller on paper, as the type is. */
static double usual_scale(const DocumentBlock *block) {
    if (block->kind == BLOCK_PLOT)
        return 0.9;
    return block->picture.has_true_size ? 1 : 0.85;
}

static FigurePlan plan_figure(const Pages *pages, const Document *document, int index) {
    const double least_scale_beside = 0.6, most_of_page = 0.75;
    FigurePlan plan = {.block = &document->blocks.items[index]};
    Size own = own_size(plan.block);
    bool is_picture = plan.block->kind == BLOCK_FIGURE;
    if (is_picture && least_scale_beside * own.width <= FIGURE_SHARE * pages->width)
        plan_formulas(pages, document, index, &plan);
    plan.room = plan.beside ? FIGURE_SHARE * pages->width : pages->width;
    double largest_scale =
        fmin(plan.room / own.width, most_of_page * pages_depth(pages) / own.height);
    plan.scale = fmin(usual_scale(plan.block), largest_scale);
    plan.size = (Size){own.width * plan.scale, own.height * plan.scale};
    Typeset caption = set_caption(pages, &plan);
    plan.height = plan.size.height + CAPTION_GAP + typeset_size(&caption).height;
    typeset_free(&caption);
    return plan;
}

double pdf_figure_lead(const Pages *pages, const Document *document, int index) {
    FigurePlan plan = plan_figure(pages, document, index);
    const double slack = 0.1; /* for rounding errors */
    return fmin(fmax(plan.height, plan.formulas_height) + slack, pages_depth(pages));
}

static void draw_plot(const Pages *pages, const FigurePlan *plan, double left, Report *report) {
    Arena arena = {0};
    Drawing drawing = chart_drawing(&arena, plan->block->plot);
    cairo_save(pages->cairo);
    cairo_translate(pages->cairo, left, pages->y);
    cairo_scale(pages->cairo, plan->scale, plan->scale);
    paint_drawing(pages->cairo, &drawing, report);
    cairo_restore(pages->cairo);
    arena_free(&arena);
}

int pdf_add_figure(Pages *pages, const Document *document, int index, Report *report) {
    FigurePlan plan = plan_figure(pages, document, index);
    double top = pages->y, left = pages->left + (plan.room - plan.size.width) / 2;
    int page = pages->page;
    if (plan.block->kind == BLOCK_PLOT)
        draw_plot(pages, &plan, left, report);
    else
        picture_draw(pages->cairo, &plan.block->picture, (Point){left, top}, plan.size);
    pages->y = top + fmax(0, plan.size.height - plan.formulas_height) / 2;
    for (int i = 1; i <= plan.beside; i++) {
        pdf_add_formula(pages, plan.block + i, BODY_SIZE, pages->left + plan.room + SIDE_GAP);
        pages->y += FORMULA_GAP;
    }
    Typeset caption = set_caption(pages, &plan);
    pages->y = top + plan.size.height + CAPTION_GAP;
    pages_flow(pages, &caption, &pages->left, 1);
    if (pages->page == page) /* the caption did not run on to another */
        pages->y = fmax(pages->y, top + plan.formulas_height);
    pages->y += CAPTION_GAP;
    typeset_free(&caption);
    return plan.beside;
}
