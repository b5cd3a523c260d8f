/* From a block of formula lines to symbolic steps. */
#ifndef K67_FORMULAS_H
#define K67_FORMULAS_H

#include "asm/source/assembler.h"

/* The block is the unit's formulas from index `first` to the last. Their names are all sound. */
void formulas_assemble(Assembler *assembler, int first);

#endif
