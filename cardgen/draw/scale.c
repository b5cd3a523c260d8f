/* The range of a chart's axis. */
#include "cardgen/draw/scale.h"

#include <assert.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#define SLACK 1e-4 /* of a tick's spacing, for rounding errors */

enum {
    MOST_INTERVALS = 8,
    MOST_DIVIDED_DECADES = 5, /* a scale of more than these has no lesser ticks */
};

/* "−0.25" or "2·10⁻⁶" */
static TextSpans spans_of_number(Arena *arena, double number) {
    const char *sign = number < 0 ? "−" : "";
    double size = fabs(number);
    if (size == 0 || (size >= 1e-4 && size < 1e7))
        return spans_of_text(arena, arena_printf(arena, "%s%.11g", sign, size));
    char *digits = arena_printf(arena, "%.10e", size), *mark = strchr(digits, 'e');
    long exponent = strtol(mark + 1, NULL, 10);
    *mark = '\0';
    double mantissa = strtod(digits, NULL);
    const char *factor = mantissa == 1 ? "" : arena_printf(arena, "%.11g·", mantissa);
    return spans_of_text(arena, arena_printf(arena, "%s%s10^{%s%ld}", sign, factor,
                                             exponent < 0 ? "−" : "", labs(exponent)));
}

/* The least of 1, 2 or 5 times a power of ten that is at least `least`. */
static double round_spacing(double least) {
    static const int FACTORS[] = {1, 2, 5};
    double power = pow(10, floor(log10(least))), ratio = least / power - SLACK;
    for (int i = 0; i < COUNT_OF(FACTORS); i++)
        if (ratio <= FACTORS[i])
            return power * FACTORS[i];
    return power * 10;
}

static void add_tick(Arena *arena, Scale *scale, double value, bool is_numbered) {
    Tick *tick = ARRAY_ADD(arena, scale->ticks);
    *tick = (Tick){.along = scale_along(scale, value), .is_zero = value == 0};
    if (is_numbered)
        tick->text = spans_of_number(arena, value);
}

static Scale linear_scale(Arena *arena, double low, double high, ScaleEnds ends) {
    double margin = 0;
    if (low >= high) /* a flat curve */
        margin = low == 0 ? 1 : fabs(low) / 10;
    Scale scale = {.low = low - margin, .high = high + margin};
    double spacing = round_spacing((scale.high - scale.low) / MOST_INTERVALS);
    if (ends == ENDS_ROUND) {
        scale.low = floor(scale.low / spacing + SLACK) * spacing;
        scale.high = ceil(scale.high / spacing - SLACK) * spacing;
    }
    int64_t last = (int64_t)floor(scale.high / spacing + SLACK);
    for (int64_t i = (int64_t)ceil(scale.low / spacing - SLACK); i <= last; i++)
        add_tick(arena, &scale, (double)i * spacing, true);
    return scale;
}

static Scale logarithmic_scale(Arena *arena, double low, double high) {
    assert(low > 0);
    int first = (int)floor(log10(low) + SLACK), last = (int)ceil(log10(high) - SLACK);
    if (last <= first)
        last = first + 1;
    bool is_divided = last - first <= MOST_DIVIDED_DECADES;
    int stride = (last - first + MOST_INTERVALS - 1) / MOST_INTERVALS;
    Scale scale = {.is_logarithmic = true, .low = first, .high = last};
    for (int decade = first; decade <= last; decade += stride) {
        add_tick(arena, &scale, pow(10, decade), true);
        for (int digit = 2; is_divided && decade < last && digit <= 9; digit++)
            add_tick(arena, &scale, digit * pow(10, decade), false);
    }
    return scale;
}

Scale scale_new(Arena *arena, double low, double high, bool is_logarithmic, ScaleEnds ends) {
    return is_logarithmic ? logarithmic_scale(arena, low, high)
                          : linear_scale(arena, low, high, ends);
}

double scale_along(const Scale *scale, double value) {
    return ((scale->is_logarithmic ? log10(value) : value) - scale->low) /
           (scale->high - scale->low);
}
