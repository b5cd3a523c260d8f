/* Notes on words that press keys, but hardly the ones that were meant. They change no key. */
#ifndef K67_SCRIPT_SLIPS_H
#define K67_SCRIPT_SLIPS_H

#include "sim/script/presser.h"

/* Call it before pressing the item that `text`, the rest of the line, starts with. `previous` is
   the item before that one, or is empty. */
void note_slip(Presser *presser, Word previous, Word text);

#endif
