/* A figure's picture: SVG through librsvg, or PNG through cairo. It can load no other file. */
#ifndef K67_PICTURE_H
#define K67_PICTURE_H

#include "cardgen/draw/canvas.h"

/* Sets `is_svg` and `size`. False if the bytes are neither, or are damaged. */
bool picture_identify(Picture *picture);

void picture_draw(cairo_t *cairo, const Picture *picture, double x, double y, Size size);

#endif
