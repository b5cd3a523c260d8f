/* What the directives and the prose give a unit, apart from names and included steps. */
#ifndef K67_SOURCE_DIRECTIVES_H
#define K67_SOURCE_DIRECTIVES_H

#include "asm/source/assembler.h"

/* Takes any statement, for a line of code may close with a .allow. In an included file, only
   .scratch and .allow count. */
void directives_apply(Assembler *assembler, const Statement *statement);

#endif
