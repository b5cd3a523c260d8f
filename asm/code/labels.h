/* Giving each named label a real one. */
#ifndef K67_LABELS_H
#define K67_LABELS_H

#include "asm/base/report.h"
#include "asm/code/code.h"

/* Sets the operand of every named LBL, GTO and GSB; every name that a jump uses must be defined.
   `reserved` has a bit for each Label that no name may take. False if there are too few real
   labels, and then `report`, unless it is NULL, is told which names collide. */
bool labels_choose(Code *code, LabelSet reserved, Severity severity, Report *report);

#endif
