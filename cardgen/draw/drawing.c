/* A vector drawing as plain data. */
#include "cardgen/draw/drawing.h"

#include "asm/base/utf8.h"

#include <math.h>
#include <string.h>

Shape *drawing_add_shape(Arena *arena, Drawing *drawing, Pen pen, const Point *points, int count) {
    Shape *shape = ARRAY_ADD(arena, drawing->shapes);
    shape->pen = pen;
    for (int i = 0; i < count; i++)
        *ARRAY_ADD(arena, shape->points) = points[i];
    return shape;
}

void drawing_add_line(Arena *arena, Drawing *drawing, Pen pen, Point from, Point to) {
    drawing_add_shape(arena, drawing, pen, (Point[]){from, to}, 2);
}

void drawing_add_lettering(Arena *arena, Drawing *drawing, Lettering lettering) {
    if (lettering.text.count)
        *ARRAY_ADD(arena, drawing->letterings) = lettering;
}

void drawing_add_drawing(Arena *arena, Drawing *drawing, const Drawing *part, Point origin) {
    for (int i = 0; i < part->shapes.count; i++) {
        const Shape *shape = &part->shapes.items[i];
        Shape *copy = drawing_add_shape(arena, drawing, shape->pen, NULL, 0);
        for (int k = 0; k < shape->points.count; k++)
            *ARRAY_ADD(arena, copy->points) =
                (Point){shape->points.items[k].x + origin.x, shape->points.items[k].y + origin.y};
    }
    for (int i = 0; i < part->letterings.count; i++) {
        Lettering copy = part->letterings.items[i];
        copy.at = (Point){copy.at.x + origin.x, copy.at.y + origin.y};
        copy.from += origin.x;
        copy.to += origin.x;
        drawing_add_lettering(arena, drawing, copy);
    }
}

/* About how wide a character is. */
static double ems_of(uint32_t point) {
    if (point > '~')
        return 0.8 * utf8_point_width(point);
    if (strchr(" .,:;'|!/()[]-fijlrtIJ", (int)point))
        return 0.34;
    if (strchr("mwMW%@+=<>", (int)point))
        return 0.88;
    return point >= 'A' && point <= 'Z' ? 0.69 : 0.62;
}

double estimated_width(TextSpans text, TextStyle style) {
    const double boldness = 1.13;
    double ems = 0;
    for (int i = 0; i < text.count; i++) {
        double scale = span_is_script(text.items[i].kind) ? SCRIPT_SCALE : 1;
        for (const char *c = text.items[i].text; *c;)
            ems += scale * ems_of(utf8_next(&c));
    }
    return ems * style.size * (style.face == FACE_BOLD ? boldness : 1);
}

double aligned_start(TextAlignment alignment, double x, double width) {
    if (alignment == ALIGN_LEFT)
        return x;
    return x - (alignment == ALIGN_CENTRE ? width / 2 : width);
}

LetteringFit lettering_fit(const Lettering *lettering, double width) {
    LetteringFit fit = {.left = aligned_start(lettering->align, lettering->at.x, width),
                        .width = width,
                        .size = lettering->style.size};
    double room = lettering->to - lettering->from;
    if (room <= 0)
        return fit;
    if (width <= room) {
        fit.left = fmin(fmax(fit.left, lettering->from), lettering->to - width);
        return fit;
    }
    double size = fit.size * room / width;
    return (LetteringFit){.left = lettering->from,
                          .width = room,
                          .size = fmax(size, LEAST_LEGIBLE),
                          .is_too_long = size < LEAST_LEGIBLE};
}
