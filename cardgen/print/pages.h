/* Filling the pages of a PDF from top to bottom. Lengths are in millimetres. */
#ifndef K67_PAGES_H
#define K67_PAGES_H

#include "cardgen/print/typeset.h"

/* How tightly the pages are filled. */
typedef struct {
    double spacing;     /* scales the gaps between blocks and rows */
    double extra_depth; /* how far the text may reach into the bottom margin; may be negative */
} PageFit;

typedef struct {
    cairo_t *cairo;
    double left, width, top, bottom; /* of the area for text */
    double y;                        /* how far down it is filled */
    double spacing;                  /* as in PageFit */
    double footer_y;
    int page;        /* from 1 */
    int page_count;  /* for the footer */
    TextSpans title; /* at the head of each page but the first */
} Pages;

Pages pages_begin(cairo_t *cairo, Size paper, PageFit fit, TextSpans title, int page_count);

/* Numbers the page and starts the next. */
void pages_turn(Pages *pages);

/* The height of the area for text. */
double pages_depth(const Pages *pages);

/* Turns the page if `height` does not fit on what is left of it, but would fit on an empty one. */
void pages_need(Pages *pages, double height);

/* Leaves a gap, except at the top of a page. */
void pages_skip(Pages *pages, double height);

/* Draws texts side by side with their first baselines level, going on over pages as need be. */
void pages_flow(Pages *pages, const Typeset *texts, const double *lefts, int count);

/* The height that pages_flow() would take. */
double pages_flow_height(const Typeset *texts, int count);

#endif
