/* Headings that name a label, such as "*LBL A:". */
#ifndef K67_LISTING_LABEL_HEADINGS_H
#define K67_LISTING_LABEL_HEADINGS_H

#include "asm/listing/reader.h"

/* Adds an entry for each such heading whose label does not follow it, for the heading is then the
   step itself. The entries must be in the file's order. */
void label_headings_add(ListingReader *reader, Findings *findings);

/* Warns of a heading such as "A:" that stands over a step where the program has no such label. */
void label_headings_check_bare(const ListingReader *reader, const Findings *findings);

#endif
