/* A vector drawing as plain data, for svg.h and print/paint.h to draw alike. Lengths are in
   millimetres from the top left corner. */
#ifndef K67_DRAWING_H
#define K67_DRAWING_H

#include "cardgen/draw/colours.h"

#define CAPITAL_HEIGHT 0.73 /* in ems */
#define LEAST_LEGIBLE 1.25  /* the smallest size of type, which is about 3.5 points */

typedef enum { FACE_SANS, FACE_BOLD, FACE_SERIF } Face;

typedef struct {
    Face face;
    double size; /* of an em */
    Colour colour;
} TextStyle;

typedef struct {
    double x, y;
} Point;

typedef struct {
    Colour colour;
    double thickness; /* of a line; 0 fills the shape */
    double dash, gap; /* 0 for an unbroken line */
} Pen;

typedef struct {
    Pen pen;
    ARRAY(Point) points;
} Shape;

typedef enum { TURN_NONE = 0, TURN_UPWARDS = -90, TURN_OVER = 180 } Turn; /* in degrees */

/* One line of text. */
typedef struct {
    TextSpans text;
    TextStyle style;
    Point at;            /* y is the middle of the capitals */
    TextAlignment align; /* whether it starts at `at`, is centred on it, or ends at it */
    Turn turn;           /* about `at` */

    /* It must stay between these values of x, before it is turned. If they are equal, it is free.
     */
    double from, to;

    /* For a warning that it does not fit: what to call it, or NULL, and where it was written. */
    const char *what;
    Place place;
} Lettering;

typedef struct {
    Size size;
    ARRAY(Shape) shapes;
    ARRAY(Lettering) letterings; /* drawn over the shapes */
} Drawing;

/* The shape stays valid until the next is added. */
Shape *drawing_add_shape(Arena *arena, Drawing *drawing, Pen pen, const Point *points, int count);
void drawing_add_line(Arena *arena, Drawing *drawing, Pen pen, Point from, Point to);

/* One with no text is left out. */
void drawing_add_lettering(Arena *arena, Drawing *drawing, Lettering lettering);

/* Adds a copy of `part`, with its top left corner at `origin`. */
void drawing_add_drawing(Arena *arena, Drawing *drawing, const Drawing *part, Point origin);

/* About how wide the text is in DejaVu Sans, for where no font is at hand. */
double estimated_width(TextSpans text, TextStyle style);

/* Where a line of text starts, if it is `width` wide and aligned at `x`. */
double aligned_start(TextAlignment alignment, double x, double width);

typedef struct {
    double left, width;
    double size;      /* of an em */
    bool is_too_long; /* for `width`, even at LEAST_LEGIBLE */
} LetteringFit;

/* Fits a lettering that is `width` wide between its `from` and `to`: by moving it if that is
   enough, and otherwise by shrinking it. */
LetteringFit lettering_fit(const Lettering *lettering, double width);

#endif
