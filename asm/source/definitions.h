/* The first reading: every register, flag and constant, in the unit's file and all that it
   includes. */
#ifndef K67_DEFINITIONS_H
#define K67_DEFINITIONS_H

#include "asm/source/assembler.h"

/* Gives the unit's own file. */
SourceFile *definitions_read(Assembler *assembler);

/* False after reporting that `word` is no number that can be keyed in. */
bool definitions_read_number(Assembler *assembler, Word word, Literal *literal);

/* Counts text that the .include at `mark` brings in. False after reporting that it is too much. */
bool definitions_count_included(Assembler *assembler, size_t bytes, Word mark);

#endif
