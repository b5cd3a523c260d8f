/* A vector drawing as plain data, for svg.h and print/paint.h to draw alike. Lengths are in
   millimetres from the top left corner. */
#ifndef K67_DRAWING_H
#define K67_DRAWING_H

#include "cardgen/draw/colours.h"

#define CAPITAL_HEIGHT 0.73 /* of an em */
#define LEAST_LEGIBLE 1.25  /* an em of about 3.5 points */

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
    Spans text;
    TextStyle style;
    Point at;         /* y is the middle of the capitals */
    double align;     /* 0 to start at `at`, 0.5 to centre on it, and 1 to end at it */
    Turn turn;        /* about `at` */
    double from, to;  /* the room that it must stay in, along x before it is turned; or equal */
    const char *what; /* with `place`, for a warning that it does not fit; may be NULL */
    Place place;
} Lettering;

typedef struct {
    Size size;
    ARRAY(Shape) shapes;
    ARRAY(Lettering) letterings; /* drawn over the shapes */
} Drawing;

Shape *drawing_add_shape(Arena *arena, Drawing *drawing, Pen pen, const Point *points, int count);
void drawing_add_line(Arena *arena, Drawing *drawing, Pen pen, Point from, Point to);
void drawing_add_lettering(Arena *arena, Drawing *drawing, Lettering lettering);

/* Adds a copy of `part`, with its top left corner at `origin`. */
void drawing_add_drawing(Arena *arena, Drawing *drawing, const Drawing *part, Point origin);

/* About how wide the text is in DejaVu Sans, for where no font is at hand. */
double estimated_width(Spans text, TextStyle style);

typedef struct {
    double left, width;
    double size;      /* of an em */
    bool is_too_long; /* for `width`, even at LEAST_LEGIBLE */
} LetteringFit;

/* Slides a lettering that is `width` wide along its room, and shrinks it only if that is full. */
LetteringFit lettering_fit(const Lettering *lettering, double width);

#endif
