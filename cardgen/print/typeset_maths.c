/* A typeset formula on a canvas. The constants are in ems. */
#include "cardgen/print/typeset_maths.h"

#include <assert.h>
#include <math.h>
#include <string.h>

#define ABOVE 0.8 /* how far a line of text reaches from its baseline */
#define BELOW 0.24
#define AXIS 0.31 /* the height of a minus sign and of a fraction's bar */
#define BAR_GAP 0.17
#define RULE 0.055 /* the thickness of lines */
#define OPERATOR_ROOM 0.25
#define DOT_ROOM 0.05
#define FRACTION_ROOM 0.2
#define FENCE_WIDTH 0.42 /* of a bracket or a bar */
#define ROOT_WIDTH 0.7
#define SUBSCRIPT_DROP 0.2

/* A part of a formula. `at` is measured from the left end of that formula's baseline. */
typedef struct {
    double size;
    Point at;
    MathsExtent extent;
} PlacedPart;

/* A formula of one or two parts. */
typedef struct {
    MathsExtent extent;
    PlacedPart parts[2];
} Arrangement;

/* `span` must outlast the result. */
static Typeset set_token(cairo_t *cairo, const Maths *token, double size, TextSpan *span) {
    *span =
        (TextSpan){.kind = SPAN_TEXT, .text = token->text, .is_italic = token->kind == MATHS_NAME};
    return typeset_new(cairo, (TextSpans){span, 1}, (TextStyle){FACE_SERIF, size, COLOUR_INK});
}

/* The space on each side. A product's dot needs little, for its glyph is mostly space. */
static double room_round(const Maths *token, double size) {
    if (token->kind != MATHS_OPERATOR)
        return 0;
    return (strcmp(token->text, PRODUCT_DOT) == 0 ? DOT_ROOM : OPERATOR_ROOM) * size;
}

static MathsExtent measure_token(cairo_t *cairo, const Maths *token, double size) {
    TextSpan span;
    Typeset text = set_token(cairo, token, size, &span);
    double width = typeset_size(&text).width + 2 * room_round(token, size);
    typeset_free(&text);
    return (MathsExtent){width, ABOVE * size, BELOW * size};
}

static bool holds_fraction(const Maths *maths) {
    for (int i = 0; i < maths->parts.count; i++)
        if (maths->parts.items[i].kind == MATHS_FRACTION || holds_fraction(&maths->parts.items[i]))
            return true;
    return false;
}

/* An exponent or a subscript is smaller. So is a fraction within a fraction, so that the main bar
   is plain to see. */
static double size_of_part(const Maths *whole, int index, double size) {
    bool is_smaller =
        whole->kind == MATHS_FRACTION ? holds_fraction(&whole->parts.items[index]) : index > 0;
    return is_smaller ? fmax(SCRIPT_SCALE * size, fmin(size, LEAST_LEGIBLE)) : size;
}

static void place_fraction(PlacedPart *top, PlacedPart *bottom, double size) {
    double middle = fmax(top->extent.width, bottom->extent.width) / 2 + FRACTION_ROOM * size;
    top->at = (Point){middle - top->extent.width / 2, -(AXIS + BAR_GAP) * size - top->extent.below};
    bottom->at =
        (Point){middle - bottom->extent.width / 2, (BAR_GAP - AXIS) * size + bottom->extent.above};
}

/* Places the parts, and gives the room that is needed to their right and above them. */
static Size place_parts(MathsKind kind, PlacedPart *first, PlacedPart *second, double size) {
    switch (kind) {
    case MATHS_FRACTION:
        place_fraction(first, second, size);
        return (Size){FRACTION_ROOM * size, 0};
    case MATHS_POWER:
        second->at = (Point){first->extent.width + 0.06 * size,
                             0.55 * size - first->extent.above - second->extent.below};
        return (Size){0};
    case MATHS_SUBSCRIPT:
        second->at = (Point){first->extent.width, SUBSCRIPT_DROP * size};
        return (Size){0.04 * size, 0};
    case MATHS_ROOT: /* the sign is to its left */
        first->at.x = ROOT_WIDTH * size;
        return (Size){0.15 * size, 0.2 * size};
    default: /* brackets or bars */
        first->at.x = FENCE_WIDTH * size;
        return (Size){FENCE_WIDTH * size, 0.04 * size};
    }
}

static Arrangement arrange(cairo_t *cairo, const Maths *maths, double size) {
    Arrangement whole = {0};
    assert(maths->parts.count <= COUNT_OF(whole.parts));
    for (int i = 0; i < maths->parts.count; i++) {
        PlacedPart *part = &whole.parts[i];
        part->size = size_of_part(maths, i, size);
        part->extent = typeset_maths_measure(cairo, &maths->parts.items[i], part->size);
    }
    Size room = place_parts(maths->kind, &whole.parts[0], &whole.parts[1], size);
    for (const PlacedPart *part = whole.parts; part < whole.parts + maths->parts.count; part++)
        whole.extent =
            (MathsExtent){fmax(whole.extent.width, part->at.x + part->extent.width + room.width),
                          fmax(whole.extent.above, part->extent.above - part->at.y + room.height),
                          fmax(whole.extent.below, part->extent.below + part->at.y)};
    return whole;
}

MathsExtent typeset_maths_measure(cairo_t *cairo, const Maths *maths, double size) {
    if (maths->text)
        return measure_token(cairo, maths, size);
    if (maths->kind != MATHS_ROW)
        return arrange(cairo, maths, size).extent;
    MathsExtent row = {0};
    for (int i = 0; i < maths->parts.count; i++) {
        MathsExtent part = typeset_maths_measure(cairo, &maths->parts.items[i], size);
        row = (MathsExtent){row.width + part.width, fmax(row.above, part.above),
                            fmax(row.below, part.below)};
    }
    return row;
}

static void draw_token(cairo_t *cairo, const Maths *token, double size, Point at) {
    TextSpan span;
    Typeset text = set_token(cairo, token, size, &span);
    typeset_place(cairo, &text,
                  (Point){at.x + room_round(token, size), at.y - CAPITAL_HEIGHT / 2 * size},
                  ALIGN_LEFT);
    typeset_free(&text);
}

/* A crescent whose tips are at x, and which bulges by `bulge`. */
static void draw_bracket(cairo_t *cairo, double x, double top, double bottom, double bulge) {
    double upper = top + (bottom - top) / 4, lower = bottom - (bottom - top) / 4;
    cairo_move_to(cairo, x, top);
    cairo_curve_to(cairo, x + bulge, upper, x + bulge, lower, x, bottom);
    cairo_curve_to(cairo, x + 0.75 * bulge, lower, x + 0.75 * bulge, upper, x, top);
    cairo_fill_preserve(cairo);
    cairo_stroke(cairo);
}

static void draw_root(cairo_t *cairo, Point at, MathsExtent extent, double size) {
    double top = at.y - extent.above + RULE * size, bottom = at.y + extent.below - 0.1 * size;
    cairo_move_to(cairo, at.x + 0.04 * size, bottom - 0.42 * size);
    cairo_line_to(cairo, at.x + 0.17 * size, bottom - 0.5 * size);
    cairo_line_to(cairo, at.x + 0.36 * size, bottom);
    cairo_line_to(cairo, at.x + (ROOT_WIDTH - 0.07) * size, top);
    cairo_line_to(cairo, at.x + extent.width - 0.05 * size, top);
    cairo_stroke(cairo);
}

/* A fraction's bar, a root's sign, brackets or bars. */
static void draw_strokes(cairo_t *cairo, MathsKind kind, Point at, MathsExtent extent,
                         double size) {
    double top = at.y - extent.above, bottom = at.y + extent.below, right = at.x + extent.width;
    canvas_set_colour(cairo, COLOUR_INK);
    cairo_set_line_join(cairo, CAIRO_LINE_JOIN_ROUND);
    cairo_set_line_width(cairo, (kind == MATHS_BRACKETS ? RULE / 2 : RULE) * size);
    if (kind == MATHS_FRACTION) {
        canvas_line(cairo, at.x + 0.06 * size, at.y - AXIS * size, extent.width - 0.12 * size, 0);
    } else if (kind == MATHS_ROOT) {
        draw_root(cairo, at, extent, size);
    } else if (kind == MATHS_BRACKETS) {
        draw_bracket(cairo, at.x + 0.35 * size, top, bottom, -0.34 * size);
        draw_bracket(cairo, right - 0.35 * size, top, bottom, 0.34 * size);
    } else if (kind == MATHS_BARS) {
        canvas_line(cairo, at.x + 0.22 * size, top, 0, bottom - top);
        canvas_line(cairo, right - 0.22 * size, top, 0, bottom - top);
    }
}

void typeset_maths_draw(cairo_t *cairo, const Maths *maths, double size, Point at) {
    if (maths->text) {
        draw_token(cairo, maths, size, at);
    } else if (maths->kind == MATHS_ROW) {
        for (int i = 0; i < maths->parts.count; i++) {
            typeset_maths_draw(cairo, &maths->parts.items[i], size, at);
            at.x += typeset_maths_measure(cairo, &maths->parts.items[i], size).width;
        }
    } else {
        Arrangement whole = arrange(cairo, maths, size);
        draw_strokes(cairo, maths->kind, at, whole.extent, size);
        for (int i = 0; i < maths->parts.count; i++)
            typeset_maths_draw(cairo, &maths->parts.items[i], whole.parts[i].size,
                               (Point){at.x + whole.parts[i].at.x, at.y + whole.parts[i].at.y});
    }
}
