/* Source for what can be saved of a card with a bad or missing side. */
#ifndef K67_SALVAGE_H
#define K67_SALVAGE_H

#include "asm/code/unit.h"

/* Whether the unit is such a card. LoadOptions.salvages lets one be loaded. */
bool salvage_is_needed(const Unit *unit);

/* A sound side becomes source. A bad side becomes comments, since any part of it may be wrong. */
void salvage_write(Buffer *out, const Unit *unit);

#endif
