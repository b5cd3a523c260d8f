/* A figure's picture. */
#include "cardgen/print/picture.h"

#include "asm/base/utf8.h"
#include "cardgen/print/fonts.h"
#include "cardgen/print/typeset.h"

#include <librsvg/rsvg.h>
#include <string.h>

static cairo_status_t take_bytes(void *context, unsigned char *data, unsigned int length) {
    Picture *rest = context;
    if (length > rest->length)
        return CAIRO_STATUS_READ_ERROR;
    memcpy(data, rest->bytes, length);
    rest->bytes += length;
    rest->length -= length;
    return CAIRO_STATUS_SUCCESS;
}

/* A damaged file gives an empty surface. */
static cairo_surface_t *open_png(const Picture *picture) {
    Picture rest = *picture;
    return cairo_image_surface_create_from_png_stream(take_bytes, &rest);
}

/* With no base address, librsvg follows no reference out of the file. NULL if it is damaged. */
static RsvgHandle *open_svg(const Picture *picture) {
    RsvgHandle *svg =
        rsvg_handle_new_from_data((const guint8 *)picture->bytes, picture->length, NULL);
    if (svg)
        rsvg_handle_set_dpi(svg, PIXELS_PER_INCH);
    return svg;
}

static bool check_svg(Picture *picture) {
    RsvgHandle *svg = open_svg(picture);
    Size pixels = {0};
    if (!svg)
        return false;
    if (picture->size.width <= 0 &&
        rsvg_handle_get_intrinsic_size_in_pixels(svg, &pixels.width, &pixels.height))
        picture->size = (Size){pixels.width * MM_PER_PIXEL, pixels.height * MM_PER_PIXEL};
    g_object_unref(svg);
    return true;
}

static bool check_png(const Picture *picture) {
    cairo_surface_t *png = open_png(picture);
    bool is_sound = !cairo_surface_status(png);
    cairo_surface_destroy(png);
    return is_sound;
}

bool picture_check(Picture *picture) {
    if (!picture->length)
        return false;
    bool is_sound = picture->is_svg ? check_svg(picture) : check_png(picture);
    return is_sound && picture->size.width > 0 && picture->size.height > 0;
}

/* Librsvg does not say when a font lacks a character, so those beyond ASCII are tried here. */
static void check_fonts(cairo_t *cairo, const Picture *svg) {
    enum { MOST_TRIED = 4096 /* bytes */ };
    Buffer unusual = {0};
    for (const char *c = svg->bytes; *c && unusual.length < MOST_TRIED;) {
        uint32_t point = utf8_next(&c);
        if (point > '~')
            utf8_put(&unusual, point);
    }
    TextSpan span = {.kind = SPAN_TEXT, .text = buffer_text(&unusual)};
    Typeset text = typeset_new(cairo, (TextSpans){&span, 1}, (TextStyle){FACE_SANS, 3, COLOUR_INK});
    fonts_check(cairo, text.layout);
    typeset_free(&text);
    buffer_free(&unusual);
}

static void draw_svg(cairo_t *cairo, const Picture *picture, Size size) {
    RsvgHandle *svg = open_svg(picture);
    RsvgRectangle viewport = {0, 0, picture->size.width / MM_PER_PIXEL,
                              picture->size.height / MM_PER_PIXEL};
    check_fonts(cairo, picture);
    cairo_scale(cairo, size.width / viewport.width, size.height / viewport.height);
    rsvg_handle_render_document(svg, cairo, &viewport, NULL);
    g_object_unref(svg);
}

static void draw_png(cairo_t *cairo, const Picture *picture, Size size) {
    cairo_surface_t *png = open_png(picture);
    cairo_scale(cairo, size.width / cairo_image_surface_get_width(png),
                size.height / cairo_image_surface_get_height(png));
    cairo_set_source_surface(cairo, png, 0, 0);
    cairo_paint(cairo);
    cairo_surface_destroy(png);
}

void picture_draw(cairo_t *cairo, const Picture *picture, Point corner, Size size) {
    cairo_save(cairo);
    cairo_translate(cairo, corner.x, corner.y);
    cairo_rectangle(cairo, 0, 0, size.width, size.height);
    cairo_clip(cairo);
    if (picture->is_svg)
        draw_svg(cairo, picture, size);
    else
        draw_png(cairo, picture, size);
    cairo_restore(cairo);
}
