/* A card's sticker. The places of the texts and the cut corners are as hp67emu
   (github.com/TheWinterLynx/hp67emu) measured them on photographs of factory cards. */
#include "cardgen/draw/sticker.h"

#include <math.h>

#define CORNER_CUT 4.2
#define FIRST_KEY_X 9.5
#define KEY_PITCH 13.0
#define CAPTION_WIDTH 11.8
#define TITLE_Y 3.5
#define TITLE_MARGIN 4.0
#define NUMBER_END_X 63.3
#define NUMBER_WIDTH 8.4
#define NUMBER_GAP 1.5
#define SHIFTED_Y 7.0
#define PLAIN_Y 9.3

typedef struct {
    Arena *arena;
    const Unit *unit;
    Colour ink, gold;
    Drawing drawing;
} Sticker;

/* Gives where the title's room ends. */
static double add_number(Sticker *sticker) {
    const char *text = sticker->unit->file.inscription.number;
    if (!text)
        return STICKER_SIZE.width - TITLE_MARGIN;
    Lettering number = {.text = spans_of_text(sticker->arena, text),
                        .style = {FACE_SANS, 1.8, sticker->gold},
                        .at = {NUMBER_END_X, TITLE_Y},
                        .align = ALIGN_RIGHT,
                        .from = NUMBER_END_X - NUMBER_WIDTH,
                        .to = NUMBER_END_X,
                        .what = "the card's number",
                        .place = unit_place(sticker->unit, 0)};
    drawing_add_lettering(sticker->arena, &sticker->drawing, number);
    double width = fmin(estimated_width(number.text, number.style), NUMBER_WIDTH);
    return NUMBER_END_X - width - NUMBER_GAP;
}

static void add_title_and_number(Sticker *sticker) {
    double title_end = add_number(sticker);
    Lettering title = {.text = spans_of_text(sticker->arena, unit_title(sticker->unit)),
                       .style = {FACE_BOLD, 2.5, sticker->ink},
                       .at = {STICKER_SIZE.width / 2, TITLE_Y},
                       .align = ALIGN_CENTRE,
                       .from = TITLE_MARGIN,
                       .to = title_end,
                       .what = "the title",
                       .place = unit_place(sticker->unit, 0)};
    drawing_add_lettering(sticker->arena, &sticker->drawing, title);
}

static void add_captions(Sticker *sticker) {
    const Unit *unit = sticker->unit;
    for (int i = 0; i < CAPTION_COUNT; i++) {
        bool shifted = i >= LETTER_KEYS;
        double x = FIRST_KEY_X + KEY_PITCH * (i % LETTER_KEYS);
        Lettering caption = {
            .text = spans_of_caption(sticker->arena, unit->file.inscription.captions[i]),
            .style = {FACE_SANS, 1.85, shifted ? sticker->gold : sticker->ink},
            .at = {x, shifted ? SHIFTED_Y : PLAIN_Y},
            .align = ALIGN_CENTRE,
            .from = x - CAPTION_WIDTH / 2,
            .to = x + CAPTION_WIDTH / 2,
            .what = arena_printf(sticker->arena, "the caption of key %c", label_name(LABEL_A + i)),
            .place = unit->caption_places[i].path ? unit->caption_places[i] : unit_place(unit, 0)};
        drawing_add_lettering(sticker->arena, &sticker->drawing, caption);
    }
}

/* Each mark is at the end that goes in first. Side 2 is the card turned end for end. */
static void add_side_mark(Sticker *sticker, int side) {
    double edge = side == 1 ? 0 : STICKER_SIZE.width, inwards = side == 1 ? 1 : -1;
    double middle = STICKER_SIZE.height / 2;
    Point arrow[] = {{edge + 0.7 * inwards, middle},
                     {edge + 1.6 * inwards, middle - 0.6},
                     {edge + 1.6 * inwards, middle + 0.6}};
    drawing_add_shape(sticker->arena, &sticker->drawing, (Pen){.colour = sticker->ink}, arrow,
                      COUNT_OF(arrow));
    drawing_add_lettering(sticker->arena, &sticker->drawing,
                          (Lettering){.text = spans_of_text(sticker->arena, side == 1 ? "1" : "2"),
                                      .style = {FACE_BOLD, 1.7, sticker->ink},
                                      .at = {edge + 2.4 * inwards, middle},
                                      .align = ALIGN_CENTRE,
                                      .turn = side == 1 ? TURN_NONE : TURN_OVER});
}

static void add_factory_card(Sticker *sticker) {
    double right = STICKER_SIZE.width, bottom = STICKER_SIZE.height;
    Point outline[] = {
        {CORNER_CUT, 0}, {right, 0},     {right, bottom - CORNER_CUT}, {right - CORNER_CUT, bottom},
        {0, bottom},     {0, CORNER_CUT}};
    drawing_add_shape(sticker->arena, &sticker->drawing, (Pen){.colour = COLOUR_DARK_CARD}, outline,
                      COUNT_OF(outline));
}

static void add_blank_card(Sticker *sticker) {
    Pen pen = {.colour = COLOUR_INK, .thickness = 0.15};
    double inset = pen.thickness / 2;
    double right = STICKER_SIZE.width - inset, bottom = STICKER_SIZE.height - inset;
    Point outline[] = {
        {inset, inset}, {right, inset}, {right, bottom}, {inset, bottom}, {inset, inset}};
    drawing_add_shape(sticker->arena, &sticker->drawing, (Pen){.colour = COLOUR_WHITE}, outline,
                      COUNT_OF(outline));
    drawing_add_shape(sticker->arena, &sticker->drawing, pen, outline, COUNT_OF(outline));
    for (int gap = 0; gap < LETTER_KEYS - 1; gap++) {
        double x = FIRST_KEY_X + KEY_PITCH * (gap + 0.5);
        drawing_add_line(sticker->arena, &sticker->drawing, pen, (Point){x, bottom},
                         (Point){x, bottom - 1.1});
    }
}

Drawing sticker_drawing(Arena *arena, const Unit *unit, CardStyle style) {
    bool dark = style == CARD_DARK;
    Sticker sticker = {.arena = arena,
                       .unit = unit,
                       .ink = dark ? COLOUR_WHITE : COLOUR_INK,
                       .gold = dark ? COLOUR_GOLD : COLOUR_GOLD_ON_WHITE,
                       .drawing.size = STICKER_SIZE};
    if (dark)
        add_factory_card(&sticker);
    else
        add_blank_card(&sticker);
    add_title_and_number(&sticker);
    add_captions(&sticker);
    add_side_mark(&sticker, 1);
    add_side_mark(&sticker, 2);
    return sticker.drawing;
}

char *sticker_describe(Arena *arena, const Unit *unit) {
    Buffer text = {0};
    buffer_put(&text, text_plain(arena, unit_title(unit)));
    for (int i = 0; i < CAPTION_COUNT; i++)
        if (unit->file.inscription.captions[i])
            buffer_printf(&text, ". %c: %s", label_name(LABEL_A + i),
                          caption_plain(arena, unit->file.inscription.captions[i]));
    return buffer_move(&text, arena);
}
