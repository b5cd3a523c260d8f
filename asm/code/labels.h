/* Giving each named label a real one. */
#ifndef K67_LABELS_H
#define K67_LABELS_H

#include "asm/code/unit.h"

/* Sets the operand of every named LBL, GTO and GSB, or reports which labels collide.
   Every name that a jump uses must be defined. */
void labels_assign(Unit *unit, Report *report);

#endif
