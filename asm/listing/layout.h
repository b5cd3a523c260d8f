/* Deciding whether a listing is a table, with numbers or keycodes, or phrases. */
#ifndef K67_LISTING_LAYOUT_H
#define K67_LISTING_LAYOUT_H

#include "asm/listing/reader.h"

/* Fills in `table`, and may note a doubt about its numbers. False if the listing is no table. */
bool layout_find_table(ListingReader *reader, Findings *table);

/* Reports a table that came a column at a time, as pdftotext gives one without -layout. */
bool layout_is_columnwise(const ListingReader *reader);

#endif
