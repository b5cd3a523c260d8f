/* The parts of a .plot block. See docs/articles.md. */
#ifndef K67_PLOT_H
#define K67_PLOT_H

#include "cardgen/document/document.h"
#include "sim/script/keys.h"

/* plot_axes.c: each takes its line, and is false after reporting. */
bool plot_read_x(Arena *arena, Plot *plot, const ScriptLine *line, Report *report);
bool plot_read_y(Arena *arena, Plot *plot, const ScriptLine *line, Report *report);

typedef struct {
    char text[24];
} PointText;

/* A point as a table prints it. */
PointText plot_point_text(double x);

/* plot_point.c: presses the keys of a .curve line, with `x` in place of each @, on a copy of the
   session's machine. False after reporting. `*value` is what `*shown` says, or NAN for Error. */
bool plot_compute_point(const Session *session, const ScriptLine *line, double x, Display *shown,
                        double *value);

#endif
