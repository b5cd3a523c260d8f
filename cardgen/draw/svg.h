/* A drawing as SVG whose text is text, set in the reader's fonts. It needs no library. */
#ifndef K67_SVG_H
#define K67_SVG_H

#include "cardgen/draw/drawing.h"

/* One <svg> element at the drawing's true size, with no ids. It serves as a file or in a page. */
void svg_put_drawing(Buffer *out, const Drawing *drawing, const char *description);

#endif
