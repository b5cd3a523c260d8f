/* Text for tools that have no Unicode. It comes out the same with any C library. */
#ifndef K67_LOOKALIKE_H
#define K67_LOOKALIKE_H

#include "asm/base/buffer.h"

/* Each appends UTF-8 `text`. A character that the set lacks becomes its ASCII look-alike, as "→"
   becomes "->", or else "?". */
void lookalike_put_ascii(Buffer *out, const char *text);
void lookalike_put_latin1(Buffer *out, const char *text);

#endif
