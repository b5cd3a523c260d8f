/* Listings that were saved from a spreadsheet, with any separator, quoting and order of columns. */
#ifndef K67_LISTING_SHEET_H
#define K67_LISTING_SHEET_H

#include "asm/listing/reader.h"

/* If the rows are a spreadsheet's, rewrites each as "number  step  keycodes  // remark". The rows
   must not have been split into words yet. */
void sheet_rearrange(ListingReader *reader);

#endif
