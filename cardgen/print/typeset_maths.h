/* A typeset formula on a canvas. */
#ifndef K67_TYPESET_MATHS_H
#define K67_TYPESET_MATHS_H

#include "cardgen/print/typeset.h"

typedef struct {
    double width;
    double above, below; /* how far it reaches from the baseline */
} MathsExtent;

/* `size` is that of an em. */
MathsExtent typeset_maths_measure(cairo_t *cairo, const Maths *maths, double size);

/* `at` is the left end of the baseline. */
void typeset_maths_draw(cairo_t *cairo, const Maths *maths, double size, Point at);

#endif
