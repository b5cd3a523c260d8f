/* A sheet of stickers. */
#include "cardgen/draw/sheet.h"

#include "cardgen/draw/sticker.h"

enum { ACROSS = 2, GUTTER = 14, ROW_GAP = 9, RULER_Y = 26, FIRST_ROW_Y = 48, BOTTOM_MARGIN = 18 };

static void add_line(Arena *arena, Drawing *page, Point from, double across, double down) {
    drawing_add_line(arena, page, (Pen){.colour = COLOUR_INK, .thickness = 0.12}, from,
                     (Point){from.x + across, from.y + down});
}

static void add_text(Arena *arena, Drawing *page, const char *text, Point at, double align) {
    drawing_add_lettering(arena, page,
                          (Lettering){.text = spans_of_text(arena, text),
                                      .style = {FACE_SANS, 2.6, COLOUR_INK},
                                      .at = at,
                                      .align = align});
}

static void add_cut_marks(Arena *arena, Drawing *page, Point origin) {
    const double clearance = 1, length = 3;
    for (int corner = 0; corner < 4; corner++) {
        double x = origin.x + (corner & 1 ? STICKER_SIZE.width : 0);
        double y = origin.y + (corner & 2 ? STICKER_SIZE.height : 0);
        double outward_x = corner & 1 ? 1 : -1, outward_y = corner & 2 ? 1 : -1;
        add_line(arena, page, (Point){x + outward_x * clearance, y}, outward_x * length, 0);
        add_line(arena, page, (Point){x, y + outward_y * clearance}, 0, outward_y * length);
    }
}

/* Millimetres above the line, and inches below it. */
static void add_ruler(Arena *arena, Drawing *page, double x) {
    add_line(arena, page, (Point){x, RULER_Y}, 4 * 25.4, 0);
    for (int mm = 0; mm <= 100; mm++) {
        add_line(arena, page, (Point){x + mm, RULER_Y}, 0,
                 mm % 10 == 0  ? -3.5
                 : mm % 5 == 0 ? -2.5
                               : -1.5);
        if (mm % 10 == 0)
            add_text(arena, page, arena_printf(arena, "%d", mm), (Point){x + mm, RULER_Y - 5.5},
                     0.5);
    }
    for (int eighth = 0; eighth <= 32; eighth++) {
        double at = x + eighth * 25.4 / 8;
        add_line(arena, page, (Point){at, RULER_Y}, 0,
                 eighth % 8 == 0   ? 3.5
                 : eighth % 4 == 0 ? 2.5
                                   : 1.5);
        if (eighth % 8 == 0)
            add_text(arena, page, arena_printf(arena, "%d", eighth / 8), (Point){at, RULER_Y + 5.5},
                     0.5);
    }
    add_text(arena, page, "mm", (Point){x + 106, RULER_Y - 5.5}, 0);
    add_text(arena, page, "inches", (Point){x + 106, RULER_Y + 5.5}, 0);
    add_text(arena, page,
             "Print at actual size, and check this ruler against a real one. A label is 71.1 by "
             "11.4 mm.",
             (Point){x, RULER_Y + 12}, 0);
}

int sheet_stickers_per_page(Paper paper) {
    double room = paper_size(paper).height - FIRST_ROW_Y - BOTTOM_MARGIN + ROW_GAP;
    return ACROSS * (int)(room / (STICKER_SIZE.height + ROW_GAP));
}

Drawing sheet_drawing(Arena *arena, const Sheet *sheet, int page) {
    Size paper = paper_size(sheet->paper);
    Drawing drawing = {.size = paper};
    Point corners[] = {{0, 0}, {paper.width, 0}, {paper.width, paper.height}, {0, paper.height}};
    double left = (paper.width - ACROSS * (STICKER_SIZE.width + GUTTER) + GUTTER) / 2;
    int per_page = sheet_stickers_per_page(sheet->paper), first = page * per_page;
    drawing_add_shape(arena, &drawing, (Pen){.colour = COLOUR_WHITE}, corners, COUNT_OF(corners));
    add_ruler(arena, &drawing, left);
    for (int i = 0; i < per_page && first + i < sheet->count; i++) {
        int column = i % ACROSS, row = i / ACROSS;
        Point origin = {left + column * (STICKER_SIZE.width + GUTTER),
                        FIRST_ROW_Y + row * (STICKER_SIZE.height + ROW_GAP)};
        Drawing sticker = sticker_drawing(arena, sheet->units[first + i], sheet->style);
        add_cut_marks(arena, &drawing, origin);
        drawing_add_drawing(arena, &drawing, &sticker, origin);
    }
    return drawing;
}
