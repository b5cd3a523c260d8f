/* A card's label, at its real size. */
#ifndef K67_DRAW_LABEL_H
#define K67_DRAW_LABEL_H

#include "cardgen/draw/canvas.h"

#define CARD_SIZE ((Size){71.1, 11.4})

/* With its top left corner at the origin. Warns of text that does not fit, unless `report` is NULL.
 */
void label_draw(cairo_t *cairo, const Unit *unit, CardStyle style, Report *report);

/* A file whose page is just the label. */
bool label_write(Buffer *out, CanvasKind kind, const Unit *unit, CardStyle style, Report *report);

/* The label in words: "Circle area. A: r→area". */
char *label_describe(Arena *arena, const Unit *unit);

#endif
