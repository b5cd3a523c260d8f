/* A drawing as SVG. */
#include "cardgen/draw/svg.h"

#include "cardgen/draw/escape.h"

/* Browsers lay out tiny type badly, so the SVG's unit is a tenth of a millimetre. */
#define UNITS_PER_MM 10.0

static void put_length(Buffer *out, const char *attribute, double millimetres) {
    buffer_printf(out, " %s=\"%.1f\"", attribute, millimetres * UNITS_PER_MM);
}

static void put_shape(Buffer *out, const Shape *shape) {
    Pen pen = shape->pen;
    buffer_put(out, "<path d=\"M");
    for (int i = 0; i < shape->points.count; i++)
        buffer_printf(out, "%s%.1f,%.1f", i ? " " : "", shape->points.items[i].x * UNITS_PER_MM,
                      shape->points.items[i].y * UNITS_PER_MM);
    if (pen.thickness > 0) {
        buffer_printf(out, "\" fill=\"none\" stroke=\"#%06x\"", pen.colour);
        put_length(out, "stroke-width", pen.thickness);
    } else {
        buffer_printf(out, "\" fill=\"#%06x\"", pen.colour);
    }
    if (pen.dash > 0)
        buffer_printf(out, " stroke-dasharray=\"%.1f %.1f\"", pen.dash * UNITS_PER_MM,
                      pen.gap * UNITS_PER_MM);
    buffer_put(out, "/>\n");
}

static void put_spans(Buffer *out, TextSpans spans, double size) {
    double drop = 0;
    for (int i = 0; i < spans.count; i++) {
        const TextSpan *span = &spans.items[i];
        double wanted = -script_rise(span->kind) * size;
        buffer_put(out, "<tspan");
        if (wanted != drop)
            put_length(out, "dy", wanted - drop);
        if (span_is_script(span->kind))
            put_length(out, "font-size", SCRIPT_SCALE * size);
        buffer_char(out, '>');
        xml_escape(out, span->text);
        buffer_put(out, "</tspan>");
        drop = wanted;
    }
}

/* The reader's font may be wider than we estimate. So a text that had to be moved or shrunk is
   forced to the width that we found for it. */
static void put_lettering(Buffer *out, const Lettering *lettering) {
    double width = estimated_width(lettering->text, lettering->style);
    LetteringFit fit = lettering_fit(lettering, width);
    bool is_forced =
        fit.width < width || fit.left != aligned_start(lettering->align, lettering->at.x, width);
    buffer_printf(out, "<text fill=\"#%06x\"", lettering->style.colour);
    put_length(out, "x", is_forced ? fit.left : lettering->at.x);
    put_length(out, "y", lettering->at.y + CAPITAL_HEIGHT / 2 * fit.size);
    put_length(out, "font-size", fit.size);
    if (is_forced) {
        put_length(out, "textLength", fit.width);
        buffer_put(out, " lengthAdjust=\"spacingAndGlyphs\"");
    } else if (lettering->align != ALIGN_LEFT) {
        buffer_printf(out, " text-anchor=\"%s\"",
                      lettering->align == ALIGN_CENTRE ? "middle" : "end");
    }
    if (lettering->style.face == FACE_BOLD)
        buffer_put(out, " font-weight=\"bold\"");
    if (lettering->turn != TURN_NONE)
        buffer_printf(out, " transform=\"rotate(%d %.1f %.1f)\"", lettering->turn,
                      lettering->at.x * UNITS_PER_MM, lettering->at.y * UNITS_PER_MM);
    buffer_char(out, '>');
    put_spans(out, lettering->text, fit.size);
    buffer_put(out, "</text>\n");
}

void svg_put_drawing(Buffer *out, const Drawing *drawing, const char *description) {
    Size size = drawing->size;
    buffer_printf(out,
                  "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%gmm\" height=\"%gmm\" "
                  "viewBox=\"0 0 %g %g\" font-family=\"DejaVu Sans,Verdana,sans-serif\" "
                  "stroke-linejoin=\"round\" role=\"img\" aria-label=\"",
                  size.width, size.height, size.width * UNITS_PER_MM, size.height * UNITS_PER_MM);
    xml_escape(out, description);
    buffer_put(out, "\">\n");
    for (int i = 0; i < drawing->shapes.count; i++)
        put_shape(out, &drawing->shapes.items[i]);
    for (int i = 0; i < drawing->letterings.count; i++)
        put_lettering(out, &drawing->letterings.items[i]);
    buffer_put(out, "</svg>");
}
