/* Degrees and radians; hours, minutes and seconds. */
#ifndef K67_CONVERSIONS_H
#define K67_CONVERSIONS_H

#include "sim/number/number.h"

Number number_to_radians(Number degrees);
Number number_to_degrees(Number radians);
Number number_to_hms(Number hours);
Number number_to_hours(Number hms);
Number number_add_hms(Number y, Number x);

#endif
