/* Spans as text on a canvas, through pango. Keys and displays get their boxes. */
#ifndef K67_TYPESET_H
#define K67_TYPESET_H

#include "cardgen/draw/drawing.h"
#include "cardgen/print/canvas.h"

#include <pango/pangocairo.h>

#define LINE_GAP 0.3 /* ems */

typedef struct {
    PangoLayout *layout;
    Spans spans;
    Colour colour;
} Typeset;

Typeset typeset_new(cairo_t *cairo, Spans spans, TextStyle style);
void typeset_free(Typeset *typeset);

/* Makes it no wider than `width`: by breaking lines, or by cutting it short with an ellipsis. */
void typeset_wrap(Typeset *typeset, double width);
void typeset_cut(Typeset *typeset, double width);

/* Within the width that it was wrapped to. */
void typeset_align(Typeset *typeset, Alignment alignment);

/* The bytes that a span takes in the layout's text. */
int typeset_length_of(const Span *span);

Size typeset_size(const Typeset *typeset);
double typeset_baseline(const Typeset *typeset);

/* With its top left corner at (x, y), draws the lines whose bottom is below `from` and not below
   `to`, both measured from its top. Gives the top of the first line that is left, or INFINITY. */
double typeset_draw_lines(cairo_t *cairo, const Typeset *typeset, double x, double y, double from,
                          double to);

/* Draws one line. `align` is 0 to start at x, 0.5 to centre on it, and 1 to end at it;
   y is the middle of the capitals. */
void typeset_place(cairo_t *cairo, const Typeset *typeset, double x, double y, double align);
void typeset_say(cairo_t *cairo, const char *text, TextStyle style, double x, double y,
                 double align);

#endif
