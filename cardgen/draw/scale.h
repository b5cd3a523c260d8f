/* The range of a chart's axis, and the round numbers along it. */
#ifndef K67_SCALE_H
#define K67_SCALE_H

#include "cardgen/document/spans.h"

typedef struct {
    double along;   /* from 0 to 1 */
    TextSpans text; /* none for a lesser tick */
    bool is_zero;
} Tick;

typedef struct {
    bool is_logarithmic;
    double low, high; /* as logarithms, if it is logarithmic */
    ARRAY(Tick) ticks;
} Scale;

/* Whether a scale ends just at the values that it is given, or at the round numbers beyond them. */
typedef enum { ENDS_EXACT, ENDS_ROUND } ScaleEnds;

/* A logarithmic scale needs `low` above zero, and always ends on powers of ten. */
Scale scale_new(Arena *arena, double low, double high, bool is_logarithmic, ScaleEnds ends);

/* From 0 to 1; not finite for a value that has no place on the scale. */
double scale_along(const Scale *scale, double value);

#endif
