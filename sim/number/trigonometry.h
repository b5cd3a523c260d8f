/* Trigonometry, its inverses, and polar coordinates. */
#ifndef K67_TRIGONOMETRY_H
#define K67_TRIGONOMETRY_H

#include "asm/isa/modes.h"
#include "sim/number/number.h"

Number number_sin(Number x, Angle unit);
Number number_cos(Number x, Angle unit);
Number number_tan(Number x, Angle unit);

/* |x| is at most 1. */
Number number_asin(Number x, Angle unit);
Number number_acos(Number x, Angle unit);

Number number_atan(Number x, Angle unit);

/* In polar form, x is the radius and y the angle. */
NumberPair number_to_rectangular(NumberPair polar, Angle unit);
NumberPair number_to_polar(NumberPair point, Angle unit);

#endif
