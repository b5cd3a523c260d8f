/* The step numbers of a table: which lines really are steps, and whether any is missing. */
#ifndef K67_LISTING_NUMBERING_H
#define K67_LISTING_NUMBERING_H

#include "asm/listing/reader.h"

/* Drops the entries that are only prose starting with a number. */
void numbering_drop_prose(ListingReader *reader, Findings *table);

/* Puts the entries in the order of their numbers, and reports those missing or repeated. An entry
   with no number stands before the next one, and may take the place of a missing step. */
void numbering_check(ListingReader *reader, Findings *table);

/* Whether `number` is written like that of `entry`: "004" after "003", but not "4". */
bool numbering_is_alike(StepNumber number, const Entry *entry);

/* For a table that numbers only some of its rows: each number must be the count so far. */
void numbering_check_sparse(const ListingReader *reader, const Entries *entries);

#endif
