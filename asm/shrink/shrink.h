/* Making a program shorter. */
#ifndef K67_SHRINK_H
#define K67_SHRINK_H

#include "asm/load.h"

typedef struct {
    bool no_resume; /* R/S need not go on into a label after RTN, or at the top of memory */
} ShrinkOptions;

/* Writes the shorter source to `out`, and each change and the total to `summary`. */
void shrink_write(Buffer *out, Buffer *summary, const Unit *unit, ShrinkOptions options,
                  const Loader *loader);

#endif
