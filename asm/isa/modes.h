/* What a card records beside its steps: flags, angle mode and display setting. Freestanding. */
#ifndef K67_MODES_H
#define K67_MODES_H

#include <stdbool.h>
#include <stdint.h>

/* A test clears F2 and F3. Keying in a number or reading a data card sets F3. */
enum { FLAG_COUNT = 4, FIRST_TEST_CLEARED_FLAG = 2, DATA_ENTRY_FLAG = 3 };

typedef enum { ANGLE_DEG, ANGLE_RAD, ANGLE_GRD, ANGLE_COUNT } Angle;
typedef enum { FORMAT_FIX, FORMAT_SCI, FORMAT_ENG, FORMAT_COUNT } Format;

typedef struct {
    Angle angle;
    Format format;
    uint8_t digits;
    bool flags[FLAG_COUNT];
} Modes;

#define POWER_ON_MODES ((Modes){.angle = ANGLE_DEG, .format = FORMAT_FIX, .digits = 2})

static inline const char *angle_name(Angle angle) {
    return angle == ANGLE_DEG ? "DEG" : angle == ANGLE_RAD ? "RAD" : "GRD";
}

static inline const char *format_name(Format format) {
    return format == FORMAT_FIX ? "FIX" : format == FORMAT_SCI ? "SCI" : "ENG";
}

#endif
