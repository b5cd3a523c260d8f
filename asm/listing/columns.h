/* Finding which columns a table of steps has. */
#ifndef K67_LISTING_COLUMNS_H
#define K67_LISTING_COLUMNS_H

#include "asm/listing/reader.h"

/* The columns that fit the rows best, with a column of numbers or without, and their entries in
   the file's order. It reports nothing. */
Findings columns_find(ListingReader *reader, bool numbered);

#endif
