/* The lines of a plot that give its axes. */
#include "cardgen/article/plot.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define X_FORM "write .x FROM to TO, then perhaps 'step SIZE' or 'points COUNT', then perhaps 'log'"
#define LARGEST 9.999999999e99 /* that the calculator holds */
#define SMALLEST 1e-99
#define SLACK 1e-9 /* of a step, for rounding errors */

enum { USUAL_POINTS = 51 };

typedef struct {
    const ScriptLine *line;
    Report *report;
    Word rest;
} AxisReader;

typedef struct {
    double from, to;
    double step; /* 0 if the points are counted */
    double count;
    bool is_logarithmic;
} AxisRange;

static bool refuse(const AxisReader *reader, Word mark, const char *cause) {
    return report_error(reader->report,
                        script_place(reader->line, mark.length ? mark : reader->line->action), "%s",
                        cause);
}

/* Takes the next word, if it is this one. */
static bool take_word(AxisReader *reader, const char *wanted) {
    Word rest = reader->rest;
    if (!word_is(word_take(&rest), wanted))
        return false;
    reader->rest = rest;
    return true;
}

static bool take_number(AxisReader *reader, double *number) {
    Word word = word_take(&reader->rest);
    char text[40], *end;
    snprintf(text, sizeof text, "%.*s", word.length, word.text);
    *number = strtod(text, &end);
    if (!word_has_only(word, DECIMAL_DIGITS ".eE+-") || end - text != word.length)
        return refuse(reader, word, "expected a number; " X_FORM);
    if (fabs(*number) > LARGEST || (*number != 0 && fabs(*number) < SMALLEST))
        return refuse(reader, word, "the calculator cannot hold this number");
    return true;
}

/* x: ".x" NUMBER "to" NUMBER ["log"] ["step" NUMBER | "points" NUMBER] ["log"] */
static bool read_range(AxisReader *reader, AxisRange *range) {
    if (!take_number(reader, &range->from))
        return false;
    if (!take_word(reader, "to"))
        return refuse(reader, word_take(&reader->rest), "expected 'to'; " X_FORM);
    if (!take_number(reader, &range->to))
        return false;
    range->is_logarithmic = take_word(reader, "log");
    bool has_step = take_word(reader, "step");
    if ((has_step || take_word(reader, "points")) &&
        !take_number(reader, has_step ? &range->step : &range->count))
        return false;
    range->is_logarithmic |= take_word(reader, "log");
    if (word_trim(reader->rest).length)
        return refuse(reader, word_trim(reader->rest), X_FORM);
    if (has_step)
        range->count =
            range->step > 0 ? floor((range->to - range->from) / range->step + SLACK) + 1 : 0;
    return true;
}

static bool check_range(const AxisReader *reader, const AxisRange *range) {
    Word whole = reader->line->action;
    if (range->from >= range->to)
        return refuse(reader, whole, "the range must go from a lower number to a higher one");
    if (range->is_logarithmic && (range->from <= 0 || range->step > 0))
        return refuse(reader, whole,
                      "a logarithmic axis starts above zero, and takes 'points' and not 'step'");
    if (range->count > MOST_POINTS)
        return report_error(reader->report, script_place(reader->line, whole),
                            "this makes %.10g points, and the limit is %d", range->count,
                            MOST_POINTS);
    if (range->count < 2 || range->count != floor(range->count))
        return refuse(reader, whole, "a plot needs a whole number of points, and at least two");
    return true;
}

/* The exponent loses its plus sign and leading zero: "1e-5", not "1e-05". */
PointText plot_point_text(double x) {
    PointText point;
    snprintf(point.text, sizeof point.text, "%.10g", x);
    char *exponent = strchr(point.text, 'e');
    if (exponent)
        snprintf(exponent, sizeof "e-99", "e%hhd", (signed char)strtol(exponent + 1, NULL, 10));
    return point;
}

/* Rounded to the ten digits that are keyed in. */
static double point_of(const AxisRange *range, int index) {
    double along = index / (range->count - 1);
    double step = range->step > 0 ? range->step : (range->to - range->from) / (range->count - 1);
    double x = range->is_logarithmic ? range->from * pow(range->to / range->from, along)
                                     : range->from + index * step;
    bool is_zero = !range->is_logarithmic && fabs(x) < fmax(SLACK * step, SMALLEST);
    return is_zero ? 0 : strtod(plot_point_text(x).text, NULL);
}

static AxisReader reader_of(const ScriptLine *line, Report *report) {
    AxisReader reader = {line, report, line->action};
    word_take(&reader.rest);
    return reader;
}

bool plot_read_x(Arena *arena, Plot *plot, const ScriptLine *line, Report *report) {
    AxisReader reader = reader_of(line, report);
    AxisRange range = {.count = USUAL_POINTS};
    if (plot->points.count)
        return refuse(&reader, line->action, "a plot has only one .x line");
    if (!read_range(&reader, &range) || !check_range(&reader, &range))
        return false;
    for (int i = 0; i < (int)range.count; i++) {
        double x = point_of(&range, i);
        if (i && x <= plot->points.items[i - 1])
            return refuse(&reader, line->action, "these points are too close for ten digits");
        *ARRAY_ADD(arena, plot->points) = x;
    }
    plot->x =
        (Axis){spans_of_text(arena, word_copy(arena, line->description)), range.is_logarithmic};
    return true;
}

/* y: ".y" ["log"] */
bool plot_read_y(Arena *arena, Plot *plot, const ScriptLine *line, Report *report) {
    AxisReader reader = reader_of(line, report);
    bool is_logarithmic = take_word(&reader, "log");
    if (word_trim(reader.rest).length)
        return refuse(&reader, word_trim(reader.rest),
                      "write .y or .y log, then ; and the axis's title");
    plot->y = (Axis){spans_of_text(arena, word_copy(arena, line->description)), is_logarithmic};
    return true;
}
