/* Filling the pages of a PDF from top to bottom. */
#include "cardgen/print/pages.h"

#include <math.h>
#include <stdio.h>

enum { SIDE_MARGIN = 20, TOP_MARGIN = 21, BOTTOM_MARGIN = 21, HEADER_Y = 13, FOOTER_RISE = 10 };

#define MARGIN_TEXT ((TextStyle){FACE_SANS, 2.7, COLOUR_FAINT})

Pages pages_begin(cairo_t *cairo, Size paper, PageFit fit) {
    return (Pages){.cairo = cairo,
                   .left = SIDE_MARGIN,
                   .width = paper.width - 2 * SIDE_MARGIN,
                   .top = TOP_MARGIN,
                   .bottom = paper.height - BOTTOM_MARGIN + fit.deeper,
                   .y = TOP_MARGIN,
                   .spacing = fit.spacing,
                   .footer_y = paper.height - FOOTER_RISE,
                   .page = 1};
}

static void draw_running_title(const Pages *pages) {
    Typeset title = typeset_new(pages->cairo, pages->title, MARGIN_TEXT);
    typeset_cut(&title, pages->width);
    typeset_place(pages->cairo, &title, pages->left, HEADER_Y, 0);
    typeset_free(&title);
    canvas_set_colour(pages->cairo, COLOUR_RULE);
    cairo_set_line_width(pages->cairo, 0.15);
    canvas_line(pages->cairo, pages->left, HEADER_Y + 2.5, pages->width, 0);
}

void pages_turn(Pages *pages) {
    char footer[48];
    snprintf(footer, sizeof footer, "Page %d of %d", pages->page, pages->page_count);
    typeset_say(pages->cairo, footer, MARGIN_TEXT, pages->left + pages->width / 2, pages->footer_y,
                0.5);
    if (pages->page++ > 1)
        draw_running_title(pages);
    cairo_show_page(pages->cairo);
    pages->y = pages->top;
}

bool pages_need(Pages *pages, double height) {
    bool turns = pages->y + height > pages->bottom && height <= pages->bottom - pages->top;
    if (turns)
        pages_turn(pages);
    return turns;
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

void pages_flow(Pages *pages, const Typeset *texts, const double *lefts, int count) {
    double shift = 0, drawn = 0; /* of the texts' height: left on earlier pages, and dealt with */
    for (;;) {
        double reach = shift + pages->bottom - pages->y, rest = INFINITY;
        if (pages->y == pages->top && reach <= drawn) /* a line taller than the page */
            reach = INFINITY;
        for (int i = 0; i < count; i++) {
            double drop = drop_of(texts, count, i);
            rest = fmin(rest, drop + typeset_draw_lines(pages->cairo, &texts[i], lefts[i],
                                                        pages->y + drop - shift, drawn - drop,
                                                        reach - drop));
        }
        if (isinf(rest))
            break;
        pages_turn(pages);
        shift = rest;
        drawn = reach;
    }
    pages->y += pages_flow_height(texts, count) - shift;
}
