/* The step that a table's entry gives, where its columns may disagree. */
#ifndef K67_LISTING_TABLE_H
#define K67_LISTING_TABLE_H

#include "asm/listing/reader.h"

/* The mnemonic's step, unless the codes say more or are trusted more. Reports any doubt. */
Phrase table_settle(const ListingReader *reader, const Entry *entry, const Columns *columns);

#endif
