/* The step numbers of a table: which lines really are steps, and whether any is missing. */
#ifndef K67_NUMBERING_H
#define K67_NUMBERING_H

#include "asm/listing/reader.h"

/* Drops the entries that are only prose starting with a number. */
void numbering_drop_prose(Reader *reader, Table *table);

/* Puts the entries in the order of their numbers, and reports those missing or repeated. */
void numbering_check(Reader *reader, Table *table);

#endif
