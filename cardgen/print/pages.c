/* Filling the pages of a PDF from top to bottom. */
#include "cardgen/print/pages.h"

#include <math.h>
#include <stdio.h>

enum { SIDE_MARGIN = 20, TOP_MARGIN = 21, BOTTOM_MARGIN = 21, HEADER_Y = 13, FOOTER_RISE = 10 };

#define MARGIN_TEXT ((TextStyle){FACE_SANS, 2.7, COLOUR_FAINT})

Pages pages_begin(cairo_t *cairo, Size paper, PageFit fit, TextSpans title, int page_count) {
    return (Pages){.cairo = cairo,
                   .left = SIDE_MARGIN,
                   .width = paper.width - 2 * SIDE_MARGIN,
                   .top = TOP_MARGIN,
                   .bottom = paper.height - BOTTOM_MARGIN + fit.extra_depth,
                   .y = TOP_MARGIN,
                   .spacing = fit.spacing,
                   .footer_y = paper.height - FOOTER_RISE,
                   .page = 1,
                   .page_count = page_count,
                   .title = title};
}

static void draw_running_title(const Pages *pages) {
    Typeset title = typeset_new(pages->cairo, pages->title, MARGIN_TEXT);
    typeset_cut(&title, pages->width);
    typeset_place(pages->cairo, &title, (Point){pages->left, HEADER_Y}, ALIGN_LEFT);
    typeset_free(&title);
    canvas_set_colour(pages->cairo, COLOUR_RULE);
    cairo_set_line_width(pages->cairo, 0.15);
    canvas_line(pages->cairo, pages->left, HEADER_Y + 2.5, pages->width, 0);
}

void pages_turn(Pages *pages) {
    char footer[48];
    snprintf(footer, sizeof footer, "Page %d of %d", pages->page, pages->page_count);
    typeset_place_text(pages->cairo, footer, MARGIN_TEXT,
                       (Point){pages->left + pages->width / 2, pages->footer_y}, ALIGN_CENTRE);
    if (pages->page > 1)
        draw_running_title(pages);
    cairo_show_page(pages->cairo);
    pages->page++;
    pages->y = pages->top;
}

double pages_depth(const Pages *pages) {
    return pages->bottom - pages->top;
}

void pages_need(Pages *pages, double height) {
    if (pages->y + height > pages->bottom && height <= pages_depth(pages))
        pages_turn(pages);
}

void pages_skip(Pages *pages, double height) {
    if (pages->y > pages->top)
        pages->y += height;
}

/* How far each text is lowered to bring its baseline level with the others'. */
static double drop_of(const Typeset *texts, int count, int index) {
    double lowest = 0;
    for (int i = 0; i < count; i++)
        lowest = fmax(lowest, typeset_baseline(&texts[i]));
    return lowest - typeset_baseline(&texts[index]);
}

double pages_flow_height(const Typeset *texts, int count) {
    double height = 0;
    for (int i = 0; i < count; i++)
        height = fmax(height, drop_of(texts, count, i) + typeset_size(&texts[i]).height);
    return height;
}

/* All these distances are measured down from the top of the texts. */
void pages_flow(Pages *pages, const Typeset *texts, const double *lefts, int count) {
    double start = 0; /* of what goes on this page */
    double drawn = 0; /* every line that ends above this is on an earlier page */
    for (;;) {
        double end = start + pages->bottom - pages->y; /* of this page */
        double next = INFINITY; /* the top of the first line that is left for the next */
        if (pages->y == pages->top && end <= drawn) /* a line taller than the page */
            end = INFINITY;
        for (int i = 0; i < count; i++) {
            double drop = drop_of(texts, count, i);
            Point corner = {lefts[i], pages->y + drop - start};
            double rest =
                typeset_draw_lines(pages->cairo, &texts[i], corner, drawn - drop, end - drop);
            next = fmin(next, drop + rest);
        }
        if (isinf(next))
            break;
        pages_turn(pages);
        start = next;
        drawn = end;
    }
    pages->y += pages_flow_height(texts, count) - start;
}
