/* A program's examples as tapes of what happened to the machine. A page can play a tape with no
   assembler, no reader of scripts and no files. */
#ifndef K67_TAPE_H
#define K67_TAPE_H

#include "asm/load.h"

/* Adds the kit's members "examples" and "cards". The first card is `unit` itself. */
void tapes_put(Buffer *out, const Unit *unit, uint64_t max_steps, Loader loader);

#endif
