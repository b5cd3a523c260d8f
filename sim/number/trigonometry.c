/* Trigonometry by decimal CORDIC (after Volder, 1959): a vector turns by steps of atan 10^-j. */
#include "sim/number/trigonometry.h"

#include "sim/number/wide.h"

#include <assert.h>

#define HALF_PI ((Wide){1570796326795, 0})
#define HUGE_SLOPE ((Wide){E12, 999})

enum { FINEST = 6 }; /* the last j */

/* About atan 10^-j, in units of 10^-19. More exact values would give other results. */
static const uint64_t TURNS[FINEST + 1] = {0,
                                           996686524911600000,
                                           99996666866670000,
                                           9999996666669000,
                                           999999996666700,
                                           99999999996670,
                                           9999999999997};

/* `a` in units of 10^-places, cut off. It has no more than 13 digits in those units. */
static uint64_t fixed(Wide a, int places) {
    int shift = 12 - places - a.exponent;
    assert(shift >= 0);
    return shift > 13 ? 0 : a.digits / POWERS_OF_TEN[shift];
}

/* √(1 + t²) */
static Wide secant(Wide t) {
    Wide square = wide_multiply(t, t);
    if (square.exponent < 0)
        square = (Wide){E12 + fixed(square, 12), 0};
    else if (square.exponent < 12)
        square = wide_normal(square.digits + POWERS_OF_TEN[12 - square.exponent], square.exponent);
    return wide_root(square);
}

typedef struct {
    int octant; /* from 0 to 7 */
    Wide theta; /* radians from the nearest axis */
    bool steep; /* that axis is the vertical one */
    bool tiny;  /* theta is its own sine and tangent */
} ReducedAngle;

/* digits × 10^shift mod `modulus`, exactly. */
HOT uint64_t shifted_mod(uint64_t digits, int shift, uint64_t modulus) {
    for (; shift > 4; shift -= 4)
        digits = digits * 10000 % modulus;
    return digits * POWERS_OF_TEN[shift] % modulus;
}

/* `eighth` of a turn is a constant at each call, so that dividing by it is quick. */
HOT ReducedAngle reduce_by(Number angle, Angle unit, Wide eighth) {
    Wide a = wide_of(angle);
    int octant = 0;
    if (a.exponent >= eighth.exponent) {
        uint64_t turn = shifted_mod(a.digits, a.exponent - eighth.exponent, 8 * eighth.digits);
        uint64_t rest = turn % eighth.digits;
        octant = (int)(turn / eighth.digits);
        a = wide_normal(octant % 2 ? eighth.digits - rest : rest, eighth.exponent);
    }
    Wide theta = unit == ANGLE_RAD ? a : wide_multiply(wide_divide(a, eighth), WIDE_QUARTER_PI);
    bool steep = (octant + 1) & 2; /* octants 1, 2, 5 and 6 */
    return (ReducedAngle){octant, theta, steep, theta.exponent < -7};
}

static ReducedAngle reduce(Number angle, Angle unit) {
    if (unit == ANGLE_DEG)
        return reduce_by(angle, unit, (Wide){45 * E12 / 10, 1});
    if (unit == ANGLE_GRD)
        return reduce_by(angle, unit, (Wide){50 * E12 / 10, 1});
    return reduce_by(angle, unit, WIDE_QUARTER_PI);
}

static bool is_below_axis(ReducedAngle angle) {
    return angle.octant >= 4;
}

static bool is_left_of_axis(ReducedAngle angle) {
    return angle.octant >= 2 && angle.octant <= 5;
}

/* tan θ, or cot θ if inverted, for a θ that is not tiny. */
static Wide tangent(Wide theta, bool inverted) {
    uint64_t x = E12, y = theta.digits * POWERS_OF_TEN[theta.exponent + 7];
    int counts[FINEST + 1], coarsest = FINEST;
    UNROLLED for (int j = 1; j <= FINEST; j++) {
        counts[j] = (int)(y / TURNS[j]);
        y %= TURNS[j];
        if (counts[j] && j < coarsest)
            coarsest = j;
    }
    UNROLLED for (int j = FINEST; j >= 1; j--) {
        if (j < coarsest)
            break;
        y /= 10;
        for (int times = counts[j]; times; times--) {
            uint64_t loss = y / POWERS_OF_TEN[j + j];
            y += x;
            x -= loss;
        }
    }
    Wide run = {x - 1, 0}, rise = {y, -coarsest};
    return inverted ? wide_divide(run, rise) : wide_divide(rise, run);
}

typedef struct {
    Wide leg, hypotenuse;
} Triangle;

/* The leg is `t` to 11 digits. When that rounding carries, stray digits get into the secant. */
static Triangle triangle(Wide t) {
    uint64_t rounded = (t.digits + 50) / 100 * 100, low = t.digits % 100;
    if (rounded < E13)
        return (Triangle){{rounded, t.exponent}, secant(t)};
    return (Triangle){{E12, t.exponent + 1},
                      secant((Wide){E12 + low + low / 10 * 10 - 100, t.exponent + 1})};
}

/* sin θ, or cos θ if inverted. */
static Wide sine(ReducedAngle angle, bool inverted) {
    if (angle.tiny)
        return inverted ? WIDE_ONE : angle.theta;
    Triangle sides = triangle(tangent(angle.theta, inverted));
    return wide_divide(sides.leg, sides.hypotenuse);
}

Number number_sin(Number x, Angle unit) {
    ReducedAngle angle = reduce(x, unit);
    return wide_round(sine(angle, angle.steep), x.negative != is_below_axis(angle));
}

Number number_cos(Number x, Angle unit) {
    ReducedAngle angle = reduce(x, unit);
    return wide_round(sine(angle, !angle.steep), is_left_of_axis(angle));
}

/* The pole has no sign. */
Number number_tan(Number x, Angle unit) {
    ReducedAngle angle = reduce(x, unit);
    if (angle.steep && !angle.theta.digits)
        return wide_round(HUGE_SLOPE, false);
    Wide t = angle.theta;
    if (!angle.tiny)
        t = tangent(angle.theta, angle.steep);
    else if (angle.steep)
        t = wide_divide(WIDE_ONE, angle.theta);
    return wide_round(t, x.negative != (is_below_axis(angle) != is_left_of_axis(angle)));
}

NumberPair number_to_rectangular(NumberPair polar, Angle unit) {
    ReducedAngle angle = reduce(polar.y, unit);
    Wide radius = wide_of(polar.x), across = radius, up = radius;
    if (!angle.tiny) {
        Triangle sides = triangle(tangent(angle.theta, !angle.steep));
        up = wide_divide(radius, sides.hypotenuse);
        across = wide_multiply(up, sides.leg);
    } else if (angle.steep) {
        across = wide_multiply(radius, angle.theta);
    } else {
        up = wide_multiply(radius, angle.theta);
    }
    return (NumberPair){
        .x = wide_round(across, polar.x.negative != is_left_of_axis(angle)),
        .y = wide_round(up, (polar.x.negative != polar.y.negative) != is_below_axis(angle))};
}

/* In radians, for t below 1. The result may have only 12 digits, and must be left so. */
static Wide arctangent(Wide t) {
    if (t.exponent < -FINEST)
        return t;
    uint64_t x = E12, y = t.digits, total = 0;
    UNROLLED for (int j = 1; j <= FINEST; j++) {
        if (j < -t.exponent)
            continue;
        for (; y >= x; total += TURNS[j]) {
            uint64_t gain = y / POWERS_OF_TEN[j + j];
            y -= x;
            x += gain;
        }
        y *= 10;
    }
    total += wide_quotient(y, x, (int)floor_mod((int64_t)(y / 10) - (int64_t)x, 1000));
    return (Wide){total / POWERS_OF_TEN[7 + t.exponent], t.exponent};
}

/* Which angle with a given slope is wanted. */
typedef struct {
    bool negative;
    bool complement; /* measured from the vertical */
    bool obtuse;     /* a right angle more */
} Quadrant;

static Number angle_of_slope(Wide t, Quadrant quadrant, Angle unit) {
    Wide a = WIDE_QUARTER_PI;
    if (t.exponent < 0) {
        a = arctangent(t);
    } else if (t.digits != E12 || t.exponent) {
        a = arctangent(wide_divide(WIDE_ONE, t));
        quadrant.complement = !quadrant.complement;
    }
    if (quadrant.complement)
        a = wide_normal(HALF_PI.digits - fixed(a, 12), 0);
    if (quadrant.obtuse)
        a = (Wide){HALF_PI.digits + fixed(a, 12), 0};
    if (unit != ANGLE_RAD)
        a = wide_divide((Wide){a.digits, a.exponent + 2}, HALF_PI);
    if (unit == ANGLE_DEG)
        a.digits -= a.digits / 10;
    return wide_round(wide_normal(a.digits, a.exponent), quadrant.negative);
}

/* |x| / √(1 - x²) */
static Wide slope_of_sine(Number x) {
    Wide size = wide_of(x);
    assert(size.exponent <= 0);
    if (size.exponent == 0)
        return HUGE_SLOPE;
    uint64_t f = fixed(size, 13);
    return wide_divide(size,
                       wide_root(wide_multiply((Wide){E12 + f / 10, 0}, wide_normal(E13 - f, -1))));
}

Number number_asin(Number x, Angle unit) {
    return angle_of_slope(slope_of_sine(x), (Quadrant){.negative = x.negative}, unit);
}

Number number_acos(Number x, Angle unit) {
    return angle_of_slope(slope_of_sine(x),
                          (Quadrant){.complement = !x.negative, .obtuse = x.negative}, unit);
}

Number number_atan(Number x, Angle unit) {
    return angle_of_slope(wide_of(x), (Quadrant){.negative = x.negative}, unit);
}

/* A slope that underflows loses its sign. */
NumberPair number_to_polar(NumberPair point, Angle unit) {
    Wide radius = wide_of(point.y), t = point.y.mantissa ? HUGE_SLOPE : WIDE_ZERO;
    if (point.x.mantissa) {
        t = wide_divide(wide_of(point.y), wide_of(point.x));
        radius = wide_multiply(wide_of(point.x), secant(t));
    }
    bool flat = t.exponent < -MOST_EXPONENT;
    Quadrant quadrant = {.negative = point.y.negative && !flat,
                         .complement = point.x.negative,
                         .obtuse = point.x.negative};
    return (NumberPair){.x = wide_round(radius, false),
                        .y = angle_of_slope(flat ? WIDE_ZERO : t, quadrant, unit)};
}
