/* Making a program shorter. docs/shorter.md says what is kept. */
#ifndef K67_SHRINK_H
#define K67_SHRINK_H

#include "asm/load.h"

typedef struct {
    bool no_resume; /* R/S need not go on into a label after RTN, or at the top of memory */
    bool is_quick;  /* for hints as one types: each stands alone, and the searches are short */
} ShrinkOptions;

/* Writes the shorter source to `out`, and each change and the total to `summary`. The unit may be
   too long. `loader` reads the result again, as a check, and is told if that fails. */
void shrink_write(Buffer *out, Buffer *summary, const Unit *unit, ShrinkOptions options,
                  const Loader *loader);

/* How many steps that would save. */
int shrink_saving(const Unit *unit, ShrinkOptions options);

#endif
