/* Spans as text on a canvas, through pango. Keys and displays get their boxes. */
#ifndef K67_TYPESET_H
#define K67_TYPESET_H

#include "cardgen/draw/drawing.h"
#include "cardgen/print/canvas.h"

#include <pango/pangocairo.h>

#define LINE_GAP 0.3 /* between lines, in ems */

typedef struct {
    PangoLayout *layout;
    TextSpans spans;
    Colour colour;
} Typeset;

/* The spans must outlast it. Until it is wrapped, it breaks only at a newline. */
Typeset typeset_new(cairo_t *cairo, TextSpans spans, TextStyle style);
void typeset_free(Typeset *typeset);

/* Makes it no wider than `width`: by breaking lines, or by cutting it short with an ellipsis. */
void typeset_wrap(Typeset *typeset, double width);
void typeset_cut(Typeset *typeset, double width);

/* Within the width that it was wrapped to. */
void typeset_align(Typeset *typeset, TextAlignment alignment);

/* The bytes that a span takes in the layout's text. */
int typeset_length_of(const TextSpan *span);

Size typeset_size(const Typeset *typeset);

/* How far the first baseline is below the top. */
double typeset_baseline(const Typeset *typeset);

/* Draws the lines that end below `from` and not below `to`, both measured from its top, with its
   top left corner at `corner`. Gives the top of the first line that is left, or INFINITY. */
double typeset_draw_lines(cairo_t *cairo, const Typeset *typeset, Point corner, double from,
                          double to);

/* Each draws one line, with the middle of its capitals at `at.y`. */
void typeset_place(cairo_t *cairo, const Typeset *typeset, Point at, TextAlignment alignment);
void typeset_place_text(cairo_t *cairo, const char *text, TextStyle style, Point at,
                        TextAlignment alignment);

#endif
