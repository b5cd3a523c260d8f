/* From a file's statements to the unit's steps, with their comments. */
#ifndef K67_STATEMENTS_H
#define K67_STATEMENTS_H

#include "asm/source/assembler.h"

/* Takes in the files that it includes, too. */
void statements_assemble(Assembler *assembler, SourceFile *file);

#endif
