/* A sheet of labels, with cut marks and a ruler for checking the printer's scale. */
#ifndef K67_SHEET_H
#define K67_SHEET_H

#include "cardgen/print/canvas.h"

typedef struct {
    Unit *const *units;
    int count;
    Paper paper;
    CardStyle style;
} Sheet;

/* Only a PDF can have more than one page. */
bool sheet_write(Buffer *out, CanvasKind kind, const Sheet *sheet, Report *report);

#endif
