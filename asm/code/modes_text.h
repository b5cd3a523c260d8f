/* A card's modes as words, for .mode and for listings: "FIX 4 RAD F0 F3". */
#ifndef K67_MODES_TEXT_H
#define K67_MODES_TEXT_H

#include "asm/base/buffer.h"
#include "asm/base/word.h"
#include "asm/isa/modes.h"

/* What stands before the modes in a listing. */
#define MODES_HEADING "Modes:"

void modes_put(Buffer *out, Modes modes);

/* Changes those modes that the words name. Gives the first word not understood, or NULL. */
const Word *modes_read(Modes *modes, const Word *words, int count);

#endif
