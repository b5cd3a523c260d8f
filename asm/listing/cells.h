/* The cells of a spreadsheet that was saved as text, by the rules of RFC 4180. */
#ifndef K67_LISTING_CELLS_H
#define K67_LISTING_CELLS_H

#include "asm/listing/rows.h"

typedef struct {
    Word text;    /* without its quotes and outer spaces */
    Word written; /* on the record's first line */
} SheetCell;

/* One row of the spreadsheet. */
typedef struct {
    const Row *row; /* the first, if a quoted cell runs over several lines */
    ARRAY(SheetCell) cells;
    bool has_quotes;
} SheetRecord;

typedef ARRAY(SheetRecord) SheetRecords;

/* Cuts the rows from `row` up to `end` at each `separator` outside quotes. */
SheetRecords cells_split(const Row *row, const Row *end, char separator, Arena *arena);

/* Empty if the record has no such column. */
Word record_text(const SheetRecord *record, int column);

#endif
