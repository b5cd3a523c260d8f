/* Wrapping a long text a piece at a time, because the time that pango takes grows as the square of
   a text's length. */
#ifndef K67_PASSAGE_H
#define K67_PASSAGE_H

#include "cardgen/print/typeset.h"

/* Set the first three fields. */
typedef struct {
    TextSpans rest; /* what is not yet taken; none at the end */
    TextStyle style;
    double width;
    int taken; /* bytes of the first span of `rest` */
} Passage;

/* Takes whole lines, broken where they would be in the whole text. A usual paragraph is one piece.
   The arena must outlast it. */
Typeset passage_take(Passage *passage, cairo_t *cairo, Arena *arena);

#endif
