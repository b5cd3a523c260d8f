/* A plot as a drawing. Lengths are in millimetres. */
#include "cardgen/draw/chart.h"

#include "cardgen/draw/scale.h"

#include <assert.h>
#include <math.h>

#define WIDTH 124.0
#define FRAME_HEIGHT 58.0
#define MARGIN 3.0
#define LINE 5.5        /* from one line of text to the next */
#define NUMBER_DROP 3.5 /* from the x axis to its numbers */
#define TEXT ((TextStyle){FACE_SANS, 3.2, COLOUR_INK})

/* The dashes tell the curves apart in black and white. */
static const Pen PENS[MOST_CURVES] = {{0x1a5a9c, 0.5, 0, 0},       {0xc2410c, 0.5, 2.4, 1},
                                      {0x15803d, 0.5, 0.6, 0.7},   {0x7e22ce, 0.5, 4.5, 1.2},
                                      {COLOUR_INK, 0.5, 1.3, 1.3}, {0xa16207, 0.9, 0.9, 1.8}};

typedef struct {
    Arena *arena;
    const Plot *plot;
    Scale x, y;
    double left, right, top, bottom; /* of the frame */
    Drawing drawing;
} Chart;

/* fmin() and fmax() pass over the NAN of a gap. */
static Scale scale_of_values(Arena *arena, const Plot *plot) {
    double low = INFINITY, high = -INFINITY;
    for (int curve = 0; curve < plot->curves.count; curve++) {
        for (int i = 0; i < plot->points.count; i++) {
            double value = plot->curves.items[curve].values[i];
            if (value > 0 || !plot->y.is_logarithmic) {
                low = fmin(low, value);
                high = fmax(high, value);
            }
        }
    }
    if (low > high) /* no point can be drawn */
        low = high = 1;
    return scale_new(arena, low, high, plot->y.is_logarithmic, ENDS_ROUND);
}

static double widest_number(const Scale *scale) {
    double widest = 0;
    for (int i = 0; i < scale->ticks.count; i++)
        widest = fmax(widest, estimated_width(scale->ticks.items[i].text, TEXT));
    return widest;
}

/* `across` and `up` go from 0 to 1 over the frame. */
static Point point_at(const Chart *chart, double across, double up) {
    return (Point){chart->left + across * (chart->right - chart->left),
                   chart->bottom - up * (chart->bottom - chart->top)};
}

static void add_text(Chart *chart, TextSpans text, Point at, TextAlignment align) {
    drawing_add_lettering(chart->arena, &chart->drawing,
                          (Lettering){.text = text, .style = TEXT, .at = at, .align = align});
}

static Pen grid_pen(const Tick *tick) {
    return (Pen){.colour = tick->is_zero ? COLOUR_FAINT : COLOUR_RULE,
                 .thickness = tick->text.count ? 0.2 : 0.1};
}

/* A number along x is left out if it would touch the one before. */
static void add_grid(Chart *chart) {
    double taken_to = 0;
    for (int i = 0; i < chart->x.ticks.count; i++) {
        const Tick *tick = &chart->x.ticks.items[i];
        Point foot = point_at(chart, tick->along, 0);
        double reach = estimated_width(tick->text, TEXT) / 2;
        drawing_add_line(chart->arena, &chart->drawing, grid_pen(tick), foot,
                         point_at(chart, tick->along, 1));
        if (tick->text.count && foot.x - reach > taken_to) {
            add_text(chart, tick->text, (Point){foot.x, foot.y + NUMBER_DROP}, ALIGN_CENTRE);
            taken_to = foot.x + reach + 2;
        }
    }
    for (int i = 0; i < chart->y.ticks.count; i++) {
        const Tick *tick = &chart->y.ticks.items[i];
        Point foot = point_at(chart, 0, tick->along);
        drawing_add_line(chart->arena, &chart->drawing, grid_pen(tick), foot,
                         point_at(chart, 1, tick->along));
        add_text(chart, tick->text, (Point){foot.x - 1.5, foot.y}, ALIGN_RIGHT);
    }
}

/* Gives how far down the drawing is filled. */
static double add_axes(Chart *chart) {
    Point axes[] = {point_at(chart, 0, 1), point_at(chart, 0, 0), point_at(chart, 1, 0)};
    Point middle = point_at(chart, 0.5, 0.5);
    double y = chart->bottom + NUMBER_DROP + (chart->plot->x.title.count ? LINE : 0);
    drawing_add_shape(chart->arena, &chart->drawing, (Pen){.colour = COLOUR_INK, .thickness = 0.3},
                      axes, COUNT_OF(axes));
    drawing_add_lettering(chart->arena, &chart->drawing,
                          (Lettering){.text = chart->plot->x.title,
                                      .style = TEXT,
                                      .at = {middle.x, y},
                                      .align = ALIGN_CENTRE,
                                      .from = MARGIN,
                                      .to = WIDTH - MARGIN});
    drawing_add_lettering(chart->arena, &chart->drawing,
                          (Lettering){.text = chart->plot->y.title,
                                      .style = TEXT,
                                      .at = {MARGIN, middle.y},
                                      .align = ALIGN_CENTRE,
                                      .turn = TURN_UPWARDS,
                                      .from = MARGIN - FRAME_HEIGHT / 2,
                                      .to = MARGIN + FRAME_HEIGHT / 2});
    return y;
}

static Point point_of(const Chart *chart, const Curve *curve, int index) {
    return point_at(chart, scale_along(&chart->x, chart->plot->points.items[index]),
                    scale_along(&chart->y, curve->values[index]));
}

static bool has_point(const Chart *chart, const Curve *curve, int index) {
    return index < chart->plot->points.count && isfinite(point_of(chart, curve, index).y);
}

static void add_dot(Chart *chart, Point at, Colour colour) {
    const double reach = 0.8;
    Point corners[] = {
        {at.x - reach, at.y}, {at.x, at.y - reach}, {at.x + reach, at.y}, {at.x, at.y + reach}};
    drawing_add_shape(chart->arena, &chart->drawing, (Pen){.colour = colour}, corners,
                      COUNT_OF(corners));
}

/* A point with a gap on each side is a dot. */
static void add_curve(Chart *chart, const Curve *curve, Pen pen) {
    Shape *stretch = NULL;
    for (int i = 0; i < chart->plot->points.count; i++) {
        Point point = point_of(chart, curve, i);
        if (!has_point(chart, curve, i))
            stretch = NULL;
        else if (stretch)
            *ARRAY_ADD(chart->arena, stretch->points) = point;
        else if (has_point(chart, curve, i + 1))
            stretch = drawing_add_shape(chart->arena, &chart->drawing, pen, &point, 1);
        else
            add_dot(chart, point, pen.colour);
    }
}

/* Starts on the line below `y`, and gives the line where it ends. */
static double add_legend(Chart *chart, double y) {
    const double sample = 9, space = 2, between = 7;
    double x = WIDTH;
    for (int i = 0; i < chart->plot->curves.count && chart->plot->curves.items[i].name.count; i++) {
        TextSpans name = chart->plot->curves.items[i].name;
        double width = sample + space + estimated_width(name, TEXT);
        if (x + width > WIDTH - MARGIN) {
            x = chart->left;
            y += LINE;
        }
        double start = x + sample + space;
        drawing_add_line(chart->arena, &chart->drawing, PENS[i], (Point){x, y},
                         (Point){x + sample, y});
        drawing_add_lettering(
            chart->arena, &chart->drawing,
            (Lettering){.text = name, .style = TEXT, .at = {start, y}, .from = start, .to = WIDTH});
        x += width + between;
    }
    return y;
}

Drawing chart_drawing(Arena *arena, const Plot *plot) {
    assert(plot->points.count >= 2 && plot->curves.count <= MOST_CURVES);
    const double *points = plot->points.items;
    Chart chart = {.arena = arena,
                   .plot = plot,
                   .x = scale_new(arena, points[0], points[plot->points.count - 1],
                                  plot->x.is_logarithmic, ENDS_EXACT),
                   .y = scale_of_values(arena, plot),
                   .top = MARGIN,
                   .bottom = MARGIN + FRAME_HEIGHT};
    chart.left = MARGIN + (plot->y.title.count ? LINE : 0) + widest_number(&chart.y);
    chart.right = WIDTH - MARGIN - widest_number(&chart.x) / 2;
    add_grid(&chart);
    double y = add_axes(&chart);
    for (int i = 0; i < plot->curves.count; i++)
        add_curve(&chart, &plot->curves.items[i], PENS[i]);
    y = add_legend(&chart, y);
    chart.drawing.size = (Size){WIDTH, y + MARGIN};
    return chart.drawing;
}
