/* Accounting for every word of a listing.

   A layout claims words only as steps, their numbers and their codes. All other text reaches the
   draft through one of the functions below, which takes it as a title or a remark by a rule of
   that layout, and reports it if it may be a lost step. */
#ifndef K67_LISTING_ACCOUNT_H
#define K67_LISTING_ACCOUNT_H

#include "asm/listing/reader.h"

/* Adds the entries to the draft, and hands all that they leave to the functions below. */
void account_for_rows(ListingReader *reader, const Findings *findings);

/* preamble.c: the rows above `first`, the first that has a step; and the first steps themselves,
   which may have been meant as a title or as advice. */
void account_for_preamble(ListingReader *reader, const Findings *findings, const Row *first);

/* remarks.c: the text beside a step. Gives the comment that it makes. `run_on_count` is how many
   of the listing's remarks follow their step after a single space. */
Word account_for_remark(const ListingReader *reader, const Findings *findings, const Entry *entry,
                        int run_on_count);

/* remarks.c: a row that has text only in the column of remarks. True after reporting that this text
   is a step. */
bool report_step_alone_in_remarks(const ListingReader *reader, const Findings *findings,
                                  const Row *row);

/* strays.c: a row among the steps that holds none. `next` is the entry below it. */
void account_for_stray(ListingReader *reader, const Findings *findings, const Row *row,
                       const Entry *next);

/* strays.c: the rows from `first` on, which are below the last step. */
void account_for_ending(ListingReader *reader, const Findings *findings, const Row *first);

#endif
