/* A card's label. Positions are centres, in millimetres from the top left corner. Those of the
   texts and the cut corners are as hp67emu (github.com/TheWinterLynx/hp67emu) measured them on
   photographs of factory cards. */
#include "cardgen/draw/label.h"

#include "asm/base/subscript.h"
#include "cardgen/draw/typeset.h"

#include <math.h>

#define CORNER_CUT 4.2
#define FIRST_KEY_X 9.5
#define KEY_PITCH 13.0
#define TITLE_Y 3.5
#define NUMBER_END_X 63.3
#define SHIFTED_Y 7.0
#define PLAIN_Y 9.3
#define LEAST_LEGIBLE 1.25 /* an em of about 3.5 points */

typedef struct {
    cairo_t *cairo;
    const Unit *unit;
    Colour ink, gold;
    Arena arena;
    Report *report;
} Painter;

/* Where one text goes. */
typedef struct {
    double x, y, align, width;
    TextStyle style;
    const char *what; /* for a warning */
    Place place;
} Slot;

/* Shrinks the text to fit, down to the least legible size; beyond that, cuts it short. */
static void fill_slot(Painter *painter, Spans spans, Slot slot) {
    Typeset text = typeset_new(painter->cairo, spans, slot.style);
    double width = typeset_size(&text).width,
           size = slot.style.size * slot.width / fmax(width, slot.width);
    if (width > slot.width) {
        typeset_free(&text);
        slot.style.size = fmax(size, LEAST_LEGIBLE);
        text = typeset_new(painter->cairo, spans, slot.style);
    }
    if (size < LEAST_LEGIBLE) {
        typeset_cut(&text, slot.width);
        if (painter->report)
            report_warning(
                painter->report, slot.place.path ? slot.place : unit_place(painter->unit, 0),
                "%s is too long for the label even in the smallest legible type, and is cut short",
                slot.what);
    }
    typeset_place(painter->cairo, &text, slot.x, slot.y, slot.align);
    typeset_free(&text);
}

static void draw_heading(Painter *painter) {
    const char *number = painter->unit->file.label.number;
    Spans title = {0}, code = {0};
    spans_add_text(&painter->arena, &title, word_of(unit_title(painter->unit)));
    fill_slot(painter, title,
              (Slot){.x = CARD_SIZE.width / 2,
                     .y = TITLE_Y,
                     .align = 0.5,
                     .width = number ? 37 : 60,
                     .style = {FACE_BOLD, 2.5, painter->ink},
                     .what = "the title"});
    if (!number)
        return;
    spans_add_text(&painter->arena, &code, word_of(number));
    fill_slot(painter, code,
              (Slot){.x = NUMBER_END_X,
                     .y = TITLE_Y,
                     .align = 1,
                     .width = 8.4,
                     .style = {FACE_SANS, 1.8, painter->gold},
                     .what = "the card's number"});
}

static void draw_captions(Painter *painter) {
    for (int i = 0; i < CAPTION_COUNT; i++) {
        bool shifted = i >= LETTER_KEYS;
        Slot slot = {
            .x = FIRST_KEY_X + KEY_PITCH * (i % LETTER_KEYS),
            .y = shifted ? SHIFTED_Y : PLAIN_Y,
            .align = 0.5,
            .width = KEY_PITCH - 1.2,
            .style = {FACE_SANS, 1.85, shifted ? painter->gold : painter->ink},
            .what = arena_printf(&painter->arena, "the caption of key %c", label_name(LABEL_A + i)),
            .place = painter->unit->caption_places[i]};
        fill_slot(painter, spans_of_caption(&painter->arena, painter->unit->file.label.captions[i]),
                  slot);
    }
}

/* Each mark is at the end that goes in first. Side 2 is the card turned end for end. */
static void draw_side_marks(const Painter *painter) {
    cairo_t *cairo = painter->cairo;
    cairo_save(cairo);
    for (int side = 1; side <= 2; side++) {
        double middle = CARD_SIZE.height / 2;
        typeset_say(cairo, side == 1 ? "1" : "2", (TextStyle){FACE_BOLD, 1.7, painter->ink}, 2.4,
                    middle, 0.5);
        cairo_move_to(cairo, 0.7, middle);
        cairo_line_to(cairo, 1.6, middle - 0.6);
        cairo_line_to(cairo, 1.6, middle + 0.6);
        cairo_fill(cairo);
        cairo_translate(cairo, CARD_SIZE.width, CARD_SIZE.height);
        cairo_rotate(cairo, M_PI);
    }
    cairo_restore(cairo);
}

static void draw_factory_card(cairo_t *cairo) {
    cairo_move_to(cairo, CORNER_CUT, 0);
    cairo_line_to(cairo, CARD_SIZE.width, 0);
    cairo_line_to(cairo, CARD_SIZE.width, CARD_SIZE.height - CORNER_CUT);
    cairo_line_to(cairo, CARD_SIZE.width - CORNER_CUT, CARD_SIZE.height);
    cairo_line_to(cairo, 0, CARD_SIZE.height);
    cairo_line_to(cairo, 0, CORNER_CUT);
    canvas_set_colour(cairo, COLOUR_DARK_CARD);
    cairo_fill(cairo);
}

static void draw_blank_card(cairo_t *cairo) {
    const double line = 0.15;
    cairo_rectangle(cairo, line / 2, line / 2, CARD_SIZE.width - line, CARD_SIZE.height - line);
    canvas_set_colour(cairo, COLOUR_WHITE);
    cairo_fill_preserve(cairo);
    canvas_set_colour(cairo, COLOUR_INK);
    cairo_set_line_width(cairo, line);
    cairo_stroke(cairo);
    for (int gap = 0; gap < LETTER_KEYS - 1; gap++)
        canvas_line(cairo, FIRST_KEY_X + KEY_PITCH * (gap + 0.5), CARD_SIZE.height, 0, -1.2);
}

void label_draw(cairo_t *cairo, const Unit *unit, CardStyle style, Report *report) {
    bool dark = style == CARD_DARK;
    Painter painter = {.cairo = cairo,
                       .unit = unit,
                       .ink = dark ? COLOUR_WHITE : COLOUR_INK,
                       .gold = dark ? COLOUR_GOLD : COLOUR_GOLD_ON_WHITE,
                       .report = report};
    (dark ? draw_factory_card : draw_blank_card)(cairo);
    draw_heading(&painter);
    draw_captions(&painter);
    draw_side_marks(&painter);
    arena_free(&painter.arena);
}

char *label_describe(Arena *arena, const Unit *unit) {
    Buffer text = {0};
    buffer_put(&text, subscript_flatten(arena, unit_title(unit)));
    for (int i = 0; i < CAPTION_COUNT; i++)
        if (unit->file.label.captions[i])
            buffer_printf(
                &text, ". %c: %s", label_name(LABEL_A + i),
                spans_plain(arena, spans_of_caption(arena, unit->file.label.captions[i])));
    return buffer_move(&text, arena);
}

bool label_write(Buffer *out, CanvasKind kind, const Unit *unit, CardStyle style, Report *report) {
    Arena arena = {0};
    Canvas canvas = {.kind = kind,
                     .size = CARD_SIZE,
                     .title = subscript_flatten(&arena, unit_title(unit)),
                     .description = label_describe(&arena, unit)};
    label_draw(canvas_open(&canvas), unit, style, report);
    bool ok = canvas_close(&canvas, out, report);
    arena_free(&arena);
    return ok;
}
