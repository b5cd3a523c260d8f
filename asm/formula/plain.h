/* Steps for a block with no search: left to right, as it is written. They always exist, given
   enough scratch registers, and the search must beat them. */
#ifndef K67_PLAIN_H
#define K67_PLAIN_H

#include "asm/formula/block.h"

CompiledBlock plain_compile(const FormulaBlock *block, Arena *arena);

/* Whether some line takes more than four levels, in whatever order it is worked. */
bool plain_is_too_deep(const FormulaBlock *block);

#endif
