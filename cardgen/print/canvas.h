/* A cairo surface whose unit is the millimetre, written to memory as SVG, PDF or PNG. */
#ifndef K67_CANVAS_H
#define K67_CANVAS_H

#include "cardgen/draw/colours.h"

#include <cairo.h>

typedef enum { CANVAS_SVG, CANVAS_PDF, CANVAS_PNG } CanvasKind;

typedef struct {
    CanvasKind kind;
    Size size;
    const char *title;
    const char *description; /* for SVG, whose text is drawn as outlines; may be NULL */
    const char *author;      /* may be NULL */
    const Unit *unit;        /* where to look for a character that no font has; may be NULL */
    Buffer bytes;
    cairo_t *cairo;
} Canvas;

/* Set the fields before `bytes`, of a zeroed Canvas. It must not move until it is closed. */
cairo_t *canvas_open(Canvas *canvas);

/* Appends the finished file to `out`, or reports why there is none. Also reports missing fonts.
   A PDF is dated by SOURCE_DATE_EPOCH, if the environment has that. */
void canvas_close(Canvas *canvas, Buffer *out, Report *report);

void canvas_set_colour(cairo_t *cairo, Colour colour);

/* Strokes a line from (x, y), with the current colour and width. */
void canvas_line(cairo_t *cairo, double x, double y, double across, double down);

#endif
