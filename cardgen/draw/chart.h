/* A plot as a drawing, with its axes and legend. */
#ifndef K67_CHART_H
#define K67_CHART_H

#include "cardgen/draw/drawing.h"

/* The plot has at least two points, in rising order. */
Drawing chart_drawing(Arena *arena, const Plot *plot);

#endif
