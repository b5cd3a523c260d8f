/* Spans as text on a canvas. */
#include "cardgen/print/typeset.h"

#include "cardgen/document/address.h"
#include "cardgen/print/fonts.h"

#include <math.h>
#include <string.h>

#define MONO_FAMILY "DejaVu Sans Mono,monospace"
#define SANS_FAMILY "DejaVu Sans,sans-serif"
#define SERIF_FAMILY "DejaVu Serif,serif"
#define PADDING "\u00A0" /* inside a key, on each side */

int typeset_length_of(const TextSpan *span) {
    return (int)(strlen(span->text) + (span_is_boxed(span->kind) ? 2 * strlen(PADDING) : 0));
}

typedef struct {
    PangoAttrList *list;
    int start, end;
} StyledRange;

static void apply(StyledRange range, PangoAttribute *attribute) {
    attribute->start_index = (guint)range.start;
    attribute->end_index = (guint)range.end;
    pango_attr_list_insert(range.list, attribute);
}

static void apply_colour(StyledRange range, Colour colour) {
    enum { TO_16_BITS = UINT16_MAX / UINT8_MAX };
    Channels channels = colour_channels(colour);
    apply(range, pango_attr_foreground_new(channels.red * TO_16_BITS, channels.green * TO_16_BITS,
                                           channels.blue * TO_16_BITS));
}

static void apply_font(StyledRange range, const char *family, double size) {
    apply(range, pango_attr_family_new(family));
    apply(range, pango_attr_size_new_absolute(pango_units_from_double(size)));
}

static void style_kind(StyledRange range, SpanKind kind, double size) {
    if (span_is_script(kind)) {
        apply(range, pango_attr_size_new_absolute(pango_units_from_double(SCRIPT_SCALE * size)));
        apply(range, pango_attr_rise_new(pango_units_from_double(script_rise(kind) * size)));
    } else if (kind == SPAN_NAME) {
        apply_font(range, SANS_FAMILY, 0.92 * size);
        apply_colour(range, COLOUR_FAINT);
    } else if (span_is_key(kind)) {
        apply_font(range, SANS_FAMILY, 0.82 * size);
    } else if (kind != SPAN_TEXT) {
        apply_font(range, MONO_FAMILY, kind == SPAN_QUOTED ? 0.94 * size : size);
    }
    if (span_is_boxed(kind)) {
        apply(range, pango_attr_allow_breaks_new(FALSE));
        apply_colour(range, box_colours(kind).text);
    }
}

/* The sign is larger than the text, but does not make its line taller. */
static void style_divide_sign(StyledRange range, double size) {
    apply_font(range, SANS_FAMILY, 1.4 * size);
    apply(range, pango_attr_rise_new(pango_units_from_double(-0.14 * size)));
    apply(range, pango_attr_weight_new(PANGO_WEIGHT_NORMAL));
    apply(range, pango_attr_line_height_new_absolute(pango_units_from_double(size)));
}

static void style_span(StyledRange range, const TextSpan *span, double size) {
    const char *sign = span_divide_sign(span);
    style_kind(range, span->kind, size);
    if (span->is_bold || span_is_boxed(span->kind))
        apply(range, pango_attr_weight_new(PANGO_WEIGHT_BOLD));
    if (span->is_italic && !span_is_boxed(span->kind))
        apply(range, pango_attr_style_new(PANGO_STYLE_ITALIC));
    if (span->address && !span_is_boxed(span->kind))
        apply_colour(range, COLOUR_LINK);
    if (sign) {
        range.start +=
            (int)(sign - span->text) + (span_is_boxed(span->kind) ? (int)strlen(PADDING) : 0);
        range.end = range.start + (int)strlen(DIVIDE_SIGN);
        style_divide_sign(range, size);
    }
}

static PangoLayout *new_layout(cairo_t *cairo, TextStyle style) {
    PangoLayout *layout = pango_layout_new(fonts_context(cairo));
    PangoFontDescription *font = pango_font_description_new();
    pango_font_description_set_family(font, style.face == FACE_SERIF ? SERIF_FAMILY : SANS_FAMILY);
    pango_font_description_set_weight(font, style.face == FACE_BOLD ? PANGO_WEIGHT_BOLD
                                                                    : PANGO_WEIGHT_NORMAL);
    pango_font_description_set_absolute_size(font, style.size * PANGO_SCALE);
    pango_layout_set_font_description(layout, font);
    pango_font_description_free(font);
    pango_layout_set_auto_dir(layout, FALSE);
    pango_layout_set_spacing(layout, pango_units_from_double(LINE_GAP * style.size));
    return layout;
}

/* Ligatures and added hyphens would change the text that a reader copies out. */
Typeset typeset_new(cairo_t *cairo, TextSpans spans, TextStyle style) {
    Typeset typeset = {new_layout(cairo, style), spans, style.colour};
    StyledRange range = {.list = pango_attr_list_new()};
    Buffer text = {0};
    pango_attr_list_insert(range.list, pango_attr_font_features_new("liga=0"));
    pango_attr_list_insert(range.list, pango_attr_insert_hyphens_new(FALSE));
    for (int i = 0; i < spans.count; i++) {
        const char *padding = span_is_boxed(spans.items[i].kind) ? PADDING : "";
        range.start = (int)text.length;
        buffer_printf(&text, "%s%s%s", padding, spans.items[i].text, padding);
        range.end = (int)text.length;
        style_span(range, &spans.items[i], style.size);
    }
    pango_layout_set_text(typeset.layout, buffer_text(&text), -1);
    pango_layout_set_attributes(typeset.layout, range.list);
    pango_attr_list_unref(range.list);
    buffer_free(&text);
    return typeset;
}

void typeset_free(Typeset *typeset) {
    g_object_unref(typeset->layout);
}

void typeset_wrap(Typeset *typeset, double width) {
    pango_layout_set_wrap(typeset->layout, PANGO_WRAP_WORD_CHAR);
    pango_layout_set_width(typeset->layout, pango_units_from_double(width));
}

void typeset_cut(Typeset *typeset, double width) {
    pango_layout_set_ellipsize(typeset->layout, PANGO_ELLIPSIZE_END);
    pango_layout_set_width(typeset->layout, pango_units_from_double(width));
}

void typeset_align(Typeset *typeset, TextAlignment alignment) {
    static const PangoAlignment ALIGNMENTS[] = {[ALIGN_LEFT] = PANGO_ALIGN_LEFT,
                                                [ALIGN_CENTRE] = PANGO_ALIGN_CENTER,
                                                [ALIGN_RIGHT] = PANGO_ALIGN_RIGHT};
    pango_layout_set_alignment(typeset->layout, ALIGNMENTS[alignment]);
}

Size typeset_size(const Typeset *typeset) {
    int width, height;
    pango_layout_get_size(typeset->layout, &width, &height);
    return (Size){pango_units_to_double(width), pango_units_to_double(height)};
}

double typeset_baseline(const Typeset *typeset) {
    return pango_units_to_double(pango_layout_get_baseline(typeset->layout));
}

static double em_of(const Typeset *typeset) {
    return pango_units_to_double(
        pango_font_description_get_size(pango_layout_get_font_description(typeset->layout)));
}

static void fill_rounded(cairo_t *cairo, Point corner, Size size, double radius) {
    double left = corner.x + radius, right = corner.x + size.width - radius;
    double top = corner.y + radius, bottom = corner.y + size.height - radius;
    const Point centres[] = {{right, bottom}, {left, bottom}, {left, top}, {right, top}};
    cairo_new_sub_path(cairo);
    for (int i = 0; i < COUNT_OF(centres); i++)
        cairo_arc(cairo, centres[i].x, centres[i].y, radius, i * M_PI / 2, (i + 1) * M_PI / 2);
    cairo_fill(cairo);
}

/* Cairo takes a link's box in the surface's own units. */
static void add_link(cairo_t *cairo, const char *address, Point corner, Size size) {
    Buffer coded = {0}, attributes = {0};
    cairo_user_to_device(cairo, &corner.x, &corner.y);
    cairo_user_to_device_distance(cairo, &size.width, &size.height);
    address_put(&coded, address);
    buffer_printf(&attributes, "rect=[%.0f %.0f %.0f %.0f] uri='", corner.x, corner.y, size.width,
                  size.height);
    for (const char *c = buffer_text(&coded); *c; c++)
        buffer_printf(&attributes, "%s%c", *c == '\'' ? "\\" : "", *c);
    buffer_char(&attributes, '\'');
    cairo_tag_begin(cairo, CAIRO_TAG_LINK, buffer_text(&attributes));
    cairo_tag_end(cairo, CAIRO_TAG_LINK);
    buffer_free(&attributes);
    buffer_free(&coded);
}

/* A span, and where it starts in the layout's text. */
typedef struct {
    int index, start;
} SpanCursor;

static SpanCursor next_span(const Typeset *typeset, SpanCursor cursor) {
    return (SpanCursor){cursor.index + 1,
                        cursor.start + typeset_length_of(&typeset->spans.items[cursor.index])};
}

/* The box behind a key or a display, and the area of a link. `at` starts the line's baseline. */
static void decorate(cairo_t *cairo, const Typeset *typeset, PangoLayoutLine *line,
                     SpanCursor cursor, Point at) {
    const TextSpan *span = &typeset->spans.items[cursor.index];
    double em = em_of(typeset);
    int left, right;
    if (!span_is_boxed(span->kind) && !span->address)
        return;
    pango_layout_line_index_to_x(line, MAX(cursor.start, line->start_index), FALSE, &left);
    pango_layout_line_index_to_x(
        line, MIN(cursor.start + typeset_length_of(span), line->start_index + line->length), FALSE,
        &right);
    Point corner = {at.x + pango_units_to_double(left),
                    at.y - (span_is_key(span->kind) ? 0.92 : 0.99) * em};
    Size size = {pango_units_to_double(right - left), 1.25 * em};
    if (span_is_boxed(span->kind)) {
        canvas_set_colour(cairo, box_colours(span->kind).fill);
        fill_rounded(cairo, corner, size, 0.2 * em);
    }
    if (span->address && size.width > 0 &&
        cairo_surface_get_type(cairo_get_target(cairo)) == CAIRO_SURFACE_TYPE_PDF)
        add_link(cairo, span->address, corner, size);
}

/* Moves `cursor` on to the first span that reaches the line. */
static void draw_line(cairo_t *cairo, const Typeset *typeset, PangoLayoutLine *line,
                      SpanCursor *cursor, Point at) {
    int count = typeset->spans.count, line_end = line->start_index + line->length;
    while (cursor->index < count && next_span(typeset, *cursor).start <= line->start_index)
        *cursor = next_span(typeset, *cursor);
    for (SpanCursor span = *cursor; span.index < count && span.start < line_end;
         span = next_span(typeset, span))
        decorate(cairo, typeset, line, span, at);
    canvas_set_colour(cairo, typeset->colour);
    cairo_move_to(cairo, at.x, at.y);
    pango_cairo_show_layout_line(cairo, line);
    cairo_new_path(cairo);
}

double typeset_draw_lines(cairo_t *cairo, const Typeset *typeset, Point corner, double from,
                          double to) {
    PangoLayoutIter *lines = pango_layout_get_iter(typeset->layout);
    SpanCursor cursor = {0};
    double rest = INFINITY;
    do {
        PangoRectangle box;
        pango_layout_iter_get_line_extents(lines, NULL, &box);
        double bottom = pango_units_to_double(box.y) + pango_units_to_double(box.height);
        Point at = {corner.x + pango_units_to_double(box.x),
                    corner.y + pango_units_to_double(pango_layout_iter_get_baseline(lines))};
        if (bottom > to)
            rest = pango_units_to_double(box.y);
        else if (bottom > from)
            draw_line(cairo, typeset, pango_layout_iter_get_line_readonly(lines), &cursor, at);
    } while (isinf(rest) && pango_layout_iter_next_line(lines));
    pango_layout_iter_free(lines);
    if (isinf(rest))
        fonts_check(cairo, typeset->layout);
    return rest;
}

void typeset_place(cairo_t *cairo, const Typeset *typeset, Point at, TextAlignment alignment) {
    Point corner = {aligned_start(alignment, at.x, typeset_size(typeset).width),
                    at.y + CAPITAL_HEIGHT / 2 * em_of(typeset) - typeset_baseline(typeset)};
    typeset_draw_lines(cairo, typeset, corner, 0, INFINITY);
}

void typeset_place_text(cairo_t *cairo, const char *text, TextStyle style, Point at,
                        TextAlignment alignment) {
    TextSpan span = {.kind = SPAN_TEXT, .text = text};
    Typeset typeset = typeset_new(cairo, (TextSpans){&span, 1}, style);
    typeset_place(cairo, &typeset, at, alignment);
    typeset_free(&typeset);
}
