/* The colours of keys, displays and pages, for every format that has colour. */
#ifndef K67_COLOURS_H
#define K67_COLOURS_H

#include "cardgen/document/document.h"

typedef uint32_t Colour; /* 0xRRGGBB */

enum {
    COLOUR_INK = 0x1d1d1b,
    COLOUR_FAINT = 0x66655f,
    COLOUR_RULE = 0xd5d2c8,
    COLOUR_TINT = 0xf3f1ea,
    COLOUR_LINK = 0x1a5a9c,
    COLOUR_WHITE = 0xffffff,
    COLOUR_GOLD = 0xf0b030,
    COLOUR_GOLD_ON_WHITE = 0x8f5c00,
    COLOUR_DARK_CARD = 0x26282a,
};

typedef struct {
    uint8_t red, green, blue;
} Channels;

static inline Channels colour_channels(Colour colour) {
    return (Channels){(uint8_t)(colour >> 16), (uint8_t)(colour >> 8), (uint8_t)colour};
}

typedef struct {
    Colour text, fill;
} BoxColours;

/* For a key or a display. */
static inline BoxColours box_colours(SpanKind kind) {
    switch (kind) {
    case SPAN_DISPLAY: return (BoxColours){0xff4a38, 0x2a0906};
    case SPAN_KEY_F: return (BoxColours){COLOUR_INK, COLOUR_GOLD};
    case SPAN_KEY_G: return (BoxColours){COLOUR_INK, 0x62b4e8};
    case SPAN_KEY_H: return (BoxColours){COLOUR_WHITE, 0x111111};
    default: return (BoxColours){COLOUR_WHITE, 0x6d6c52};
    }
}

#endif
