/* What the directives and the prose give a unit, apart from names and included steps. */
#ifndef K67_DIRECTIVES_H
#define K67_DIRECTIVES_H

#include "asm/source/assembler.h"

/* In an included file, only .scratch and .allow count. */
void directive_apply(Assembler *assembler, const Statement *statement);

/* Turns off the warnings that `words` name: on one line of the file being read, or with 0 in all of
 * it. */
void directive_allow(Assembler *assembler, Word words, int line);

#endif
