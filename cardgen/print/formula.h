/* A typeset formula on a canvas. */
#ifndef K67_PRINT_FORMULA_H
#define K67_PRINT_FORMULA_H

#include "cardgen/print/typeset.h"

typedef struct {
    double width;
    double above, below; /* how far it reaches from the baseline */
} Extent;

/* `size` is that of an em. */
Extent formula_measure(cairo_t *cairo, const Maths *maths, double size);

/* `at` is the left end of the baseline. */
void formula_draw(cairo_t *cairo, const Maths *maths, double size, Point at);

#endif
