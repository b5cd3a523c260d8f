/* Listings as people paste them. See docs/listings.md. */
#ifndef K67_LISTING_H
#define K67_LISTING_H

#include "asm/code/unit.h"
#include "asm/listing/options.h"

/* Reads `unit->text`, reporting whatever it would have to guess. */
void listing_read(Unit *unit, ListingOptions options, Report *report);

/* One plain mnemonic a line, as RPN-67 takes by paste. */
void listing_write_bare(Buffer *out, const Unit *unit);

#endif
