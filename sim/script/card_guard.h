/* The disk as a source's examples see it: they may write a new file, but replace only a card. A
   source may come from anyone, and testing it must not cost the user a file. */
#ifndef K67_CARD_GUARD_H
#define K67_CARD_GUARD_H

#include "sim/script/write_guard.h"

WriteGuard card_guard_new(Files *disk);

#endif
