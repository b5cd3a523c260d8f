/* A sheet of labels. Lengths are in millimetres. */
#include "cardgen/print/sheet.h"

#include "cardgen/print/paint.h"
#include "cardgen/print/typeset.h"

enum { ACROSS = 2, GUTTER = 14, ROW_GAP = 9, RULER_Y = 26, FIRST_ROW_Y = 48, BOTTOM_MARGIN = 18 };

#define SMALL_PRINT ((TextStyle){FACE_SANS, 2.6, COLOUR_INK})

static void draw_cut_marks(cairo_t *cairo) {
    const double clearance = 1, length = 3;
    for (int corner = 0; corner < 4; corner++) {
        double x = corner & 1 ? STICKER_SIZE.width : 0, y = corner & 2 ? STICKER_SIZE.height : 0;
        double outward_x = corner & 1 ? 1 : -1, outward_y = corner & 2 ? 1 : -1;
        canvas_line(cairo, x + outward_x * clearance, y, outward_x * length, 0);
        canvas_line(cairo, x, y + outward_y * clearance, 0, outward_y * length);
    }
}

/* Millimetres above the line, and inches below it. */
static void draw_ruler(cairo_t *cairo, double x) {
    Arena arena = {0};
    canvas_line(cairo, x, RULER_Y, 4 * 25.4, 0);
    for (int mm = 0; mm <= 100; mm++) {
        canvas_line(cairo, x + mm, RULER_Y, 0, mm % 10 == 0 ? -3.5 : mm % 5 == 0 ? -2.5 : -1.5);
        if (mm % 10 == 0)
            typeset_say(cairo, arena_printf(&arena, "%d", mm), SMALL_PRINT, x + mm, RULER_Y - 5.5,
                        0.5);
    }
    for (int eighth = 0; eighth <= 32; eighth++) {
        double at = x + eighth * 25.4 / 8;
        canvas_line(cairo, at, RULER_Y, 0, eighth % 8 == 0 ? 3.5 : eighth % 4 == 0 ? 2.5 : 1.5);
        if (eighth % 8 == 0)
            typeset_say(cairo, arena_printf(&arena, "%d", eighth / 8), SMALL_PRINT, at,
                        RULER_Y + 5.5, 0.5);
    }
    typeset_say(cairo, "mm", SMALL_PRINT, x + 106, RULER_Y - 5.5, 0);
    typeset_say(cairo, "inches", SMALL_PRINT, x + 106, RULER_Y + 5.5, 0);
    typeset_say(cairo,
                "Print at actual size, and check this ruler against a real one. A label is 71.1 by "
                "11.4 mm.",
                SMALL_PRINT, x, RULER_Y + 12, 0);
    arena_free(&arena);
}

static void begin_page(cairo_t *cairo, double left) {
    canvas_set_colour(cairo, COLOUR_WHITE);
    cairo_paint(cairo);
    canvas_set_colour(cairo, COLOUR_INK);
    cairo_set_line_width(cairo, 0.12);
    draw_ruler(cairo, left);
}

static void draw_stickers(cairo_t *cairo, const Sheet *sheet, int per_page, Report *report) {
    double left =
        (paper_size(sheet->paper).width - ACROSS * (STICKER_SIZE.width + GUTTER) + GUTTER) / 2;
    for (int i = 0; i < sheet->count; i++) {
        int column = i % ACROSS, row = i % per_page / ACROSS;
        if (i && i % per_page == 0)
            cairo_show_page(cairo);
        if (i % per_page == 0)
            begin_page(cairo, left);
        cairo_save(cairo);
        cairo_translate(cairo, left + column * (STICKER_SIZE.width + GUTTER),
                        FIRST_ROW_Y + row * (STICKER_SIZE.height + ROW_GAP));
        draw_cut_marks(cairo);
        paint_sticker(cairo, sheet->units[i], sheet->style, report);
        cairo_restore(cairo);
    }
}

bool sheet_write(Buffer *out, CanvasKind kind, const Sheet *sheet, Report *report) {
    Size paper = paper_size(sheet->paper);
    int per_page = ACROSS * (int)((paper.height - FIRST_ROW_Y - BOTTOM_MARGIN + ROW_GAP) /
                                  (STICKER_SIZE.height + ROW_GAP));
    if (sheet->count > per_page && kind != CANVAS_PDF)
        return report_error(report, (Place){0},
                            "%d labels need more than one page of %d, which only a .pdf can have",
                            sheet->count, per_page);
    Arena arena = {0};
    Buffer description = {0};
    for (int i = 0; i < sheet->count; i++)
        buffer_printf(&description, "%s\n", sticker_describe(&arena, sheet->units[i]));
    Canvas canvas = {.kind = kind,
                     .size = paper,
                     .title = "HP-67 card labels",
                     .description = buffer_move(&description, &arena)};
    draw_stickers(canvas_open(&canvas), sheet, per_page, report);
    bool ok = canvas_close(&canvas, out, report);
    arena_free(&arena);
    return ok;
}
