/* From the items on a line to symbolic steps. */
#ifndef K67_ITEMS_H
#define K67_ITEMS_H

#include "asm/source/assembler.h"

/* Adds the line's steps to the draft, and reports the items that are mistakes. */
void items_assemble(Assembler *assembler, Items line);

/* Joins each jump to its named label, once every label is defined. */
void items_link_jumps(Assembler *assembler);

#endif
