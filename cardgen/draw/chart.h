/* A plot as a drawing, with its axes and legend. */
#ifndef K67_CHART_H
#define K67_CHART_H

#include "cardgen/draw/drawing.h"

Drawing chart_drawing(Arena *arena, const Plot *plot);

#endif
