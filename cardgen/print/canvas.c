/* A cairo surface whose unit is the millimetre. */
#include "cardgen/print/canvas.h"

#include "cardgen/draw/escape.h"
#include "cardgen/print/fonts.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <zlib.h>

#define POINTS_PER_MM (72 / MM_PER_INCH)

enum { PIXELS_PER_MM = 20 }; /* 508 dpi, at which a card is a whole number of pixels */

void canvas_set_colour(cairo_t *cairo, Colour colour) {
    const double full = UINT8_MAX;
    Channels channels = colour_channels(colour);
    cairo_set_source_rgb(cairo, channels.red / full, channels.green / full, channels.blue / full);
}

void canvas_line(cairo_t *cairo, double x, double y, double across, double down) {
    cairo_move_to(cairo, x, y);
    cairo_rel_line_to(cairo, across, down);
    cairo_stroke(cairo);
}

static cairo_status_t collect(void *bytes, const unsigned char *data, unsigned int length) {
    buffer_add(bytes, data, length);
    return CAIRO_STATUS_SUCCESS;
}

/* False if SOURCE_DATE_EPOCH is there but is no date. */
static bool set_date(cairo_surface_t *pdf) {
    const int64_t year_10000 = 253402300800;
    const char *epoch = getenv("SOURCE_DATE_EPOCH");
    int64_t seconds;
    struct tm parts;
    char date[32];
    if (!epoch || !*epoch)
        return true;
    if (!word_to_number(word_of(epoch), 10, &seconds) || seconds >= year_10000)
        return false;
    time_t moment = (time_t)seconds;
    gmtime_r(&moment, &parts);
    strftime(date, sizeof date, "%Y-%m-%dT%H:%M:%SZ", &parts);
    cairo_pdf_surface_set_metadata(pdf, CAIRO_PDF_METADATA_CREATE_DATE, date);
    return true;
}

static cairo_surface_t *create_surface(Canvas *canvas, double width, double height) {
    if (canvas->kind == CANVAS_PNG)
        return cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)lround(width),
                                          (int)lround(height));
    if (canvas->kind == CANVAS_SVG)
        return cairo_svg_surface_create_for_stream(collect, &canvas->bytes, width, height);
    cairo_surface_t *surface =
        cairo_pdf_surface_create_for_stream(collect, &canvas->bytes, width, height);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_TITLE, canvas->title);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, "k67card " K67_VERSION);
    if (canvas->author)
        cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_AUTHOR, canvas->author);
    return surface;
}

cairo_t *canvas_open(Canvas *canvas) {
    double scale = canvas->kind == CANVAS_PNG ? PIXELS_PER_MM : POINTS_PER_MM;
    cairo_surface_t *surface =
        create_surface(canvas, canvas->size.width * scale, canvas->size.height * scale);
    canvas->cairo = cairo_create(surface);
    cairo_surface_destroy(surface);
    cairo_scale(canvas->cairo, scale, scale);
    return canvas->cairo;
}

/* Cairo's opening tag is replaced, to give the size in millimetres, a title and a description. */
static void finish_svg(const Canvas *canvas, Buffer *out) {
    const char *tag = strstr(buffer_text(&canvas->bytes), "<svg");
    Size size = canvas->size;
    buffer_printf(
        out,
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" "
        "width=\"%gmm\" height=\"%gmm\" viewBox=\"0 0 %.6f %.6f\" role=\"img\">\n<title>",
        size.width, size.height, size.width * POINTS_PER_MM, size.height * POINTS_PER_MM);
    xml_escape(out, canvas->title);
    buffer_put(out, "</title>\n<desc>");
    xml_escape(out, canvas->description ? canvas->description : "");
    buffer_put(out, "</desc>");
    buffer_put(out, tag ? tag + strcspn(tag, ">") + 1 : "</svg>\n");
}

static void put_big_endian(Buffer *out, uint32_t value) {
    for (int shift = 24; shift >= 0; shift -= 8)
        buffer_char(out, (char)(value >> shift));
}

/* Cairo records no resolution, so a pHYs chunk goes in after the header. */
static void finish_png(const Canvas *canvas, Buffer *out) {
    enum { HEADER_BYTES = 33, CHUNK_DATA_BYTES = 9, UNIT_METRE = 1 };
    buffer_add(out, canvas->bytes.data, HEADER_BYTES);
    put_big_endian(out, CHUNK_DATA_BYTES);
    size_t start = out->length;
    buffer_put(out, "pHYs");
    put_big_endian(out, 1000 * PIXELS_PER_MM);
    put_big_endian(out, 1000 * PIXELS_PER_MM);
    buffer_char(out, UNIT_METRE);
    put_big_endian(
        out, (uint32_t)crc32(0, (const Bytef *)out->data + start, (uInt)(out->length - start)));
    buffer_add(out, canvas->bytes.data + HEADER_BYTES, canvas->bytes.length - HEADER_BYTES);
}

void canvas_close(Canvas *canvas, Buffer *out, Report *report) {
    cairo_surface_t *surface = cairo_get_target(canvas->cairo);
    cairo_status_t status = cairo_status(canvas->cairo);
    if (!status)
        fonts_report(canvas->cairo, canvas->unit, report);
    if (canvas->kind == CANVAS_PDF && !set_date(surface))
        report_error(report, (Place){0}, "SOURCE_DATE_EPOCH must be a count of seconds since 1970");
    if (!status && canvas->kind == CANVAS_PNG)
        status = cairo_surface_write_to_png_stream(surface, collect, &canvas->bytes);
    cairo_surface_finish(surface);
    if (!status)
        status = cairo_surface_status(surface);
    cairo_destroy(canvas->cairo);
    if (status)
        report_error(report, (Place){0}, "cannot draw: %s", cairo_status_to_string(status));
    else if (canvas->kind == CANVAS_SVG)
        finish_svg(canvas, out);
    else if (canvas->kind == CANVAS_PNG)
        finish_png(canvas, out);
    else
        buffer_add(out, canvas->bytes.data, canvas->bytes.length);
    buffer_free(&canvas->bytes);
}
