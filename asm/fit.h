/* The last stage of assembly: real labels, the limit of 224 steps, and the card. */
#ifndef K67_FIT_H
#define K67_FIT_H

#include "asm/code/unit.h"

/* Gives a source or a listing that was read without error its program and its card. Otherwise it
   is left UNIT_UNFIT, and the reason is reported with `severity`. An error about length says what
   --shrink would save, which can take a second; a warning does not, and so is quick. */
void unit_fit(Unit *unit, Severity severity, Report *report);

#endif
