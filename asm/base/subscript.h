/* The one piece of markup in titles, captions and comments: V_{REF} has a subscript. */
#ifndef K67_SUBSCRIPT_H
#define K67_SUBSCRIPT_H

#include "asm/base/buffer.h"

typedef struct {
    Word plain;
    Word lowered; /* the subscript after it; may be empty */
} SubscriptRun;

/* Takes the next run from the front of `*rest`. */
SubscriptRun subscript_take(Word *rest);

/* For places with no subscripts: "V_{REF}" becomes "VREF". */
void subscript_put_flat(Buffer *out, Word text);
char *subscript_flatten(Arena *arena, const char *text);

/* Spells out a caption's shorthand: V_REF for V_{REF}, and -> <- <-> for arrows. NULL gives "". */
char *subscript_caption(Arena *arena, const char *caption);

#endif
