/* A figure's picture. */
#include "cardgen/draw/picture.h"

#include <librsvg/rsvg.h>
#include <string.h>

#define MM_PER_PIXEL (25.4 / 96)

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
        rsvg_handle_set_dpi(svg, 96);
    return svg;
}

static Size svg_pixels(const Picture *picture) {
    RsvgHandle *svg = open_svg(picture);
    if (!svg)
        return (Size){0};
    Size size = {0};
    if (!rsvg_handle_get_intrinsic_size_in_pixels(svg, &size.width, &size.height)) {
        gboolean has_box = FALSE;
        RsvgRectangle box;
        rsvg_handle_get_intrinsic_dimensions(svg, NULL, NULL, NULL, NULL, &has_box, &box);
        size = has_box ? (Size){box.width, box.height} : (Size){0};
    }
    g_object_unref(svg);
    return size;
}

static Size png_pixels(const Picture *picture) {
    cairo_surface_t *png = open_png(picture);
    Size size = {0};
    if (!cairo_surface_status(png))
        size = (Size){cairo_image_surface_get_width(png), cairo_image_surface_get_height(png)};
    cairo_surface_destroy(png);
    return size;
}

bool picture_identify(Picture *picture) {
    if (!picture->length)
        return false;
    picture->is_svg = strncmp(picture->bytes, "\x89PNG", 4) != 0;
    Size pixels = picture->is_svg ? svg_pixels(picture) : png_pixels(picture);
    picture->size = (Size){pixels.width * MM_PER_PIXEL, pixels.height * MM_PER_PIXEL};
    return pixels.width > 0 && pixels.height > 0;
}

void picture_draw(cairo_t *cairo, const Picture *picture, double x, double y, Size size) {
    Size own = picture->size;
    double scale = size.width / own.width * MM_PER_PIXEL;
    cairo_save(cairo);
    cairo_translate(cairo, x, y);
    cairo_scale(cairo, scale, scale);
    if (picture->is_svg) {
        RsvgHandle *svg = open_svg(picture);
        RsvgRectangle viewport = {0, 0, own.width / MM_PER_PIXEL, own.height / MM_PER_PIXEL};
        rsvg_handle_render_document(svg, cairo, &viewport, NULL);
        g_object_unref(svg);
    } else {
        cairo_surface_t *png = open_png(picture);
        cairo_set_source_surface(cairo, png, 0, 0);
        cairo_paint(cairo);
        cairo_surface_destroy(png);
    }
    cairo_restore(cairo);
}
