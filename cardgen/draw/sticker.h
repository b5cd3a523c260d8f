/* The sticker on a card, which users know as its label, at its real size. */
#ifndef K67_STICKER_H
#define K67_STICKER_H

#include "cardgen/draw/drawing.h"

#define STICKER_SIZE ((Size){71.1, 11.4})

Drawing sticker_drawing(Arena *arena, const Unit *unit, CardStyle style);

/* The sticker in words: "Circle area. A: r→area". */
char *sticker_describe(Arena *arena, const Unit *unit);

#endif
