/* The last stage of assembly: real labels, the limit of 224 steps, and the card. */
#ifndef K67_FIT_H
#define K67_FIT_H

#include "asm/base/files.h"
#include "asm/code/unit.h"

/* How to report too many steps or labels. */
typedef enum {
    MISFIT_ERROR_WITH_SAVING, /* it says what --shrink would save, which can take a second */
    MISFIT_ERROR,
    MISFIT_WARNING,
} Misfit;

/* Gives a source or a listing that was read without error its program and its card. Otherwise it
   is left UNIT_UNFIT, and the reason is reported. `files` has what the source includes. */
void fit_unit(Unit *unit, Misfit misfit, Files *files, Report *report);

#endif
