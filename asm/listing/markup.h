/* Undoing what web pages, forums, word processors and terminals add to a listing. */
#ifndef K67_LISTING_MARKUP_H
#define K67_LISTING_MARKUP_H

#include "asm/listing/reader.h"

/* The line without colour codes, HTML's entities, a forum's tags and a table's backslashes, and
   with ordinary characters for full-width ones. */
Word markup_strip(Word line, Arena *arena);

/* Takes the bullets from a list of steps, and the brackets from "(f) (LBL) (A)" and the like. */
void markup_strip_list(ListingReader *reader);

#endif
