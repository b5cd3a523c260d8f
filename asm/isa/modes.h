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
    uint8_t digits; /* after the point, 0 to 9 */
    bool flags[FLAG_COUNT];
} Modes;

#define POWER_ON_MODES ((Modes){.angle = ANGLE_DEG, .format = FORMAT_FIX, .digits = 2})

static inline const char *angle_name(Angle angle) {
    static const char *const NAMES[] = {
        [ANGLE_DEG] = "DEG", [ANGLE_RAD] = "RAD", [ANGLE_GRD] = "GRD"};
    return NAMES[angle];
}

static inline const char *format_name(Format format) {
    static const char *const NAMES[] = {
        [FORMAT_FIX] = "FIX", [FORMAT_SCI] = "SCI", [FORMAT_ENG] = "ENG"};
    return NAMES[format];
}

#endif
