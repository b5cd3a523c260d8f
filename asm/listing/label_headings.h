/* Headings that name a label, such as "*LBL A:". */
#ifndef K67_LISTING_LABEL_HEADINGS_H
#define K67_LISTING_LABEL_HEADINGS_H

#include "asm/listing/reader.h"

/* Adds an entry for each such heading whose label does not follow it, for the heading is then the
   step itself. The entries must be in the file's order. */
void label_headings_add(ListingReader *reader, Findings *findings);

#endif
