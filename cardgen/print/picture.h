/* A figure's picture: SVG through librsvg, or PNG through cairo. It can load no other file. */
#ifndef K67_PICTURE_H
#define K67_PICTURE_H

#include "cardgen/draw/drawing.h"
#include "cardgen/print/canvas.h"

/* False if it is damaged. Gives it a size, if it has none. */
bool picture_check(Picture *picture);

/* Draws nothing outside the box. */
void picture_draw(cairo_t *cairo, const Picture *picture, Point corner, Size size);

#endif
