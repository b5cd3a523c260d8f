/* From a file's statements to the unit's steps, with their comments. */
#ifndef K67_STATEMENTS_H
#define K67_STATEMENTS_H

#include "asm/source/assembler.h"

/* Adds the file's steps to the draft, and those of each file that it includes in their place. */
void statements_assemble(Assembler *assembler, SourceFile *file);

#endif
