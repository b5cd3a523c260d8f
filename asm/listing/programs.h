/* A post that has several programs, each numbered from its own first step. */
#ifndef K67_LISTING_PROGRAMS_H
#define K67_LISTING_PROGRAMS_H

#include "asm/listing/reader.h"

/* Keeps only the rows of the program that the user chose. False after reporting that there is no
   such program, or that there are several and none was chosen. */
bool programs_choose(ListingReader *reader);

#endif
