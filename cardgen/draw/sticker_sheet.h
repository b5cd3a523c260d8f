/* A sheet of stickers, with cut marks and a ruler for checking the printer's scale. */
#ifndef K67_STICKER_SHEET_H
#define K67_STICKER_SHEET_H

#include "cardgen/draw/drawing.h"

typedef struct {
    Unit *const *units;
    int count;
    Paper paper;
    CardStyle style;
} StickerSheet;

int sheet_stickers_per_page(Paper paper);

/* The page, from 0, at the paper's size. */
Drawing sheet_drawing(Arena *arena, const StickerSheet *sheet, int page);

#endif
