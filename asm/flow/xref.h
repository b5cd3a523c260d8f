/* The cross-reference: labels and the jumps that land on them, registers, flags, steps left. */
#ifndef K67_XREF_H
#define K67_XREF_H

#include "asm/code/unit.h"

void xref_write(Buffer *out, const Unit *unit);

#endif
