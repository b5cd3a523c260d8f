/* Drawings on a canvas. */
#include "cardgen/print/paint.h"

#include "cardgen/print/fonts.h"
#include "cardgen/print/typeset.h"

#include <math.h>

static void paint_shape(cairo_t *cairo, const Shape *shape) {
    Pen pen = shape->pen;
    const double dashes[] = {pen.dash, pen.gap};
    cairo_new_path(cairo);
    for (int i = 0; i < shape->points.count; i++)
        cairo_line_to(cairo, shape->points.items[i].x, shape->points.items[i].y);
    canvas_set_colour(cairo, pen.colour);
    cairo_set_line_width(cairo, pen.thickness);
    cairo_set_dash(cairo, dashes, pen.dash > 0 ? COUNT_OF(dashes) : 0, 0);
    if (pen.thickness > 0)
        cairo_stroke(cairo);
    else
        cairo_fill(cairo);
}

/* The box for a character that no font has is wide, and gets a warning of its own. So text that has
   one is not also said to be too long. */
static void paint_lettering(cairo_t *cairo, const Lettering *lettering, Report *report) {
    TextStyle style = lettering->style;
    Typeset text = typeset_new(cairo, lettering->text, style);
    LetteringFit fit = lettering_fit(lettering, typeset_size(&text).width);
    if (fit.size < style.size) {
        typeset_free(&text);
        style.size = fit.size;
        text = typeset_new(cairo, lettering->text, style);
    }
    if (fit.is_too_long)
        typeset_cut(&text, fit.width);
    if (fit.is_too_long && lettering->what && !pango_layout_get_unknown_glyphs_count(text.layout))
        report_warning(
            report, lettering->place,
            "%s is too long for the label even in the smallest legible type, and is cut short",
            lettering->what);
    cairo_save(cairo);
    cairo_translate(cairo, lettering->at.x, lettering->at.y);
    cairo_rotate(cairo, lettering->turn * M_PI / 180);
    typeset_place(cairo, &text, (Point){fit.left - lettering->at.x, 0}, ALIGN_LEFT);
    cairo_restore(cairo);
    typeset_free(&text);
}

void paint_drawing(cairo_t *cairo, const Drawing *drawing, Report *report) {
    cairo_save(cairo);
    cairo_set_line_join(cairo, CAIRO_LINE_JOIN_ROUND);
    for (int i = 0; i < drawing->shapes.count; i++)
        paint_shape(cairo, &drawing->shapes.items[i]);
    for (int i = 0; i < drawing->letterings.count; i++)
        paint_lettering(cairo, &drawing->letterings.items[i], report);
    cairo_restore(cairo);
}

void paint_sticker(cairo_t *cairo, const Unit *unit, CardStyle style, Report *report) {
    Arena arena = {0};
    Drawing drawing = sticker_drawing(&arena, unit, style);
    paint_drawing(cairo, &drawing, report);
    arena_free(&arena);
}

static void open_sticker(Canvas *canvas, Arena *arena, CanvasKind kind, const Unit *unit) {
    *canvas = (Canvas){.kind = kind,
                       .size = STICKER_SIZE,
                       .title = text_plain(arena, unit_title(unit)),
                       .description = sticker_describe(arena, unit),
                       .unit = unit};
    canvas_open(canvas);
}

void sticker_write(Buffer *out, CanvasKind kind, const Unit *unit, CardStyle style,
                   Report *report) {
    Arena arena = {0};
    Canvas canvas;
    open_sticker(&canvas, &arena, kind, unit);
    paint_sticker(canvas.cairo, unit, style, report);
    canvas_close(&canvas, out, report);
    arena_free(&arena);
}

bool sticker_write_outlines(Buffer *out, const Unit *unit, CardStyle style, Report *report) {
    Arena arena = {0};
    Canvas canvas;
    Report unheard = {0};
    size_t start = out->length;
    open_sticker(&canvas, &arena, CANVAS_SVG, unit);
    paint_sticker(canvas.cairo, unit, style, report);
    bool has_fonts = !fonts_lack_any(canvas.cairo);
    canvas_close(&canvas, out, has_fonts ? report : &unheard);
    if (!has_fonts) {
        buffer_truncate(out, start);
        report_note(report, unit_place(unit, 0),
                    "no font on this machine has all the label's characters, so it will use the "
                    "reader's fonts");
    }
    report_clear(&unheard);
    arena_free(&arena);
    return out->length > start;
}

void sheet_write(Buffer *out, CanvasKind kind, const StickerSheet *sheet, Report *report) {
    int per_page = sheet_stickers_per_page(sheet->paper);
    if (sheet->count > per_page && kind != CANVAS_PDF) {
        report_error(report, (Place){0},
                     "%d labels need more than one page of %d, which only a .pdf can have",
                     sheet->count, per_page);
        return;
    }
    Arena arena = {0};
    Buffer description = {0};
    for (int i = 0; i < sheet->count; i++)
        buffer_printf(&description, "%s\n", sticker_describe(&arena, sheet->units[i]));
    Canvas canvas = {.kind = kind,
                     .size = paper_size(sheet->paper),
                     .title = "HP-67 card labels",
                     .description = buffer_move(&description, &arena)};
    cairo_t *cairo = canvas_open(&canvas);
    for (int page = 0; page * per_page < sheet->count; page++) {
        Drawing drawing = sheet_drawing(&arena, sheet, page);
        if (page)
            cairo_show_page(cairo);
        paint_drawing(cairo, &drawing, report);
    }
    canvas_close(&canvas, out, report);
    arena_free(&arena);
}
