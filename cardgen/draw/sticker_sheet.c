/* A sheet of stickers. Lengths are in millimetres. */
#include "cardgen/draw/sticker_sheet.h"

#include "cardgen/draw/sticker.h"

enum { ACROSS = 2, GUTTER = 14, ROW_GAP = 9, RULER_Y = 26, FIRST_ROW_Y = 48, BOTTOM_MARGIN = 18 };

static void add_line(Arena *arena, Drawing *page, Point from, double across, double down) {
    drawing_add_line(arena, page, (Pen){.colour = COLOUR_INK, .thickness = 0.12}, from,
                     (Point){from.x + across, from.y + down});
}

static void add_text(Arena *arena, Drawing *page, const char *text, Point at, TextAlignment align) {
    drawing_add_lettering(arena, page,
                          (Lettering){.text = spans_of_text(arena, text),
                                      .style = {FACE_SANS, 2.6, COLOUR_INK},
                                      .at = at,
                                      .align = align});
}

/* `outward` is 1 or -1 along each axis, whichever leads away from the sticker. */
static void add_corner_marks(Arena *arena, Drawing *page, Point corner, Point outward) {
    const double clearance = 1, length = 3;
    add_line(arena, page, (Point){corner.x + outward.x * clearance, corner.y}, outward.x * length,
             0);
    add_line(arena, page, (Point){corner.x, corner.y + outward.y * clearance}, 0,
             outward.y * length);
}

static void add_cut_marks(Arena *arena, Drawing *page, Point origin) {
    double right = origin.x + STICKER_SIZE.width, bottom = origin.y + STICKER_SIZE.height;
    add_corner_marks(arena, page, origin, (Point){-1, -1});
    add_corner_marks(arena, page, (Point){right, origin.y}, (Point){1, -1});
    add_corner_marks(arena, page, (Point){origin.x, bottom}, (Point){-1, 1});
    add_corner_marks(arena, page, (Point){right, bottom}, (Point){1, 1});
}

/* A numbered tick is the longest, and one half way between two of them is the next. */
static double tick_length(int tick, int ticks_per_number) {
    if (tick % ticks_per_number == 0)
        return 3.5;
    return tick % (ticks_per_number / 2) == 0 ? 2.5 : 1.5;
}

/* Millimetres above the line, and inches below it. */
static void add_ruler(Arena *arena, Drawing *page, double x) {
    enum { MILLIMETRES = 100, INCHES = 4 };
    const double upper_y = RULER_Y - 5.5, lower_y = RULER_Y + 5.5, units_x = x + 106;
    add_line(arena, page, (Point){x, RULER_Y}, INCHES * MM_PER_INCH, 0);
    for (int mm = 0; mm <= MILLIMETRES; mm++) {
        add_line(arena, page, (Point){x + mm, RULER_Y}, 0, -tick_length(mm, 10));
        if (mm % 10 == 0)
            add_text(arena, page, arena_printf(arena, "%d", mm), (Point){x + mm, upper_y},
                     ALIGN_CENTRE);
    }
    for (int eighth = 0; eighth <= 8 * INCHES; eighth++) {
        double at = x + eighth * MM_PER_INCH / 8;
        add_line(arena, page, (Point){at, RULER_Y}, 0, tick_length(eighth, 8));
        if (eighth % 8 == 0)
            add_text(arena, page, arena_printf(arena, "%d", eighth / 8), (Point){at, lower_y},
                     ALIGN_CENTRE);
    }
    add_text(arena, page, "mm", (Point){units_x, upper_y}, ALIGN_LEFT);
    add_text(arena, page, "inches", (Point){units_x, lower_y}, ALIGN_LEFT);
    add_text(arena, page,
             "Print at actual size, and check this ruler against a real one. A label is 71.1 by "
             "11.4 mm.",
             (Point){x, RULER_Y + 12}, ALIGN_LEFT);
}

int sheet_stickers_per_page(Paper paper) {
    double room = paper_size(paper).height - FIRST_ROW_Y - BOTTOM_MARGIN + ROW_GAP;
    return ACROSS * (int)(room / (STICKER_SIZE.height + ROW_GAP));
}

Drawing sheet_drawing(Arena *arena, const StickerSheet *sheet, int page) {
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
