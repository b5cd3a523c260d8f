/* Listings with neither numbers nor keycodes: one or more steps a line, perhaps with remarks after
   a gap and no comment mark. */
#ifndef K67_LISTING_PHRASES_H
#define K67_LISTING_PHRASES_H

#include "asm/listing/reader.h"

/* An entry for each phrase; one with no words stands where a row stops making sense. There are no
   entries if the text is no program. */
Findings phrases_find(ListingReader *reader);

#endif
