/* The fonts of one canvas, and the characters that they turned out to lack. */
#ifndef K67_FONTS_H
#define K67_FONTS_H

#include "asm/code/unit.h"

#include <pango/pangocairo.h>

/* It lasts as long as `cairo`. */
PangoContext *fonts_context(cairo_t *cairo);

/* Keeps a note of the characters in `layout` that no font has. */
void fonts_check(cairo_t *cairo, PangoLayout *layout);

bool fonts_lack_any(cairo_t *cairo);

/* Warns of each character that was lacking, at its place in `unit` if that is not NULL. It is an
   error if there are no fonts at all. */
void fonts_report(cairo_t *cairo, const Unit *unit, Report *report);

#endif
