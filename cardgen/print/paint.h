/* Drawings on a canvas. */
#ifndef K67_PAINT_H
#define K67_PAINT_H

#include "cardgen/draw/sticker.h"
#include "cardgen/draw/sticker_sheet.h"
#include "cardgen/print/canvas.h"

/* With the top left corner at the origin. These warn of text that does not fit. */
void paint_drawing(cairo_t *cairo, const Drawing *drawing, Report *report);
void paint_sticker(cairo_t *cairo, const Unit *unit, CardStyle style, Report *report);

/* A file whose page is just the sticker. */
void sticker_write(Buffer *out, CanvasKind kind, const Unit *unit, CardStyle style, Report *report);

/* The same as SVG for an HTML page. False, with a note and nothing written, if a font is lacking.
 */
bool sticker_write_outlines(Buffer *out, const Unit *unit, CardStyle style, Report *report);

/* Reports an error if it needs more than one page and is not a PDF. */
void sheet_write(Buffer *out, CanvasKind kind, const StickerSheet *sheet, Report *report);

#endif
