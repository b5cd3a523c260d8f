/* Making a program shorter. docs/shorter.md says what is kept. */
#ifndef K67_SHRINK_H
#define K67_SHRINK_H

#include "asm/base/files.h"
#include "asm/code/unit.h"

typedef struct {
    bool no_resume; /* R/S need not go on into a label after RTN, or at the top of memory */
    bool is_quick;  /* for hints as one types: each stands alone, and the searches are short */
} ShrinkOptions;

/* Writes the shorter source to `out`, and each change and the total to `summary`. The unit may be
   too long. The result is assembled again as a check, and `files` has what it includes. */
void shrink_source(Buffer *out, Buffer *summary, const Unit *unit, ShrinkOptions options,
                   Files *files);

/* How many steps that would save. */
int shrink_saving(const Unit *unit, ShrinkOptions options, Files *files);

#endif
