/* What each column of a spreadsheet holds, by its cells and its head. */
#ifndef K67_LISTING_SHEET_COLUMNS_H
#define K67_LISTING_SHEET_COLUMNS_H

#include "asm/listing/cells.h"

enum { MOST_SHEET_COLUMNS = 32 };
enum { NO_HEAD = -1 }; /* so the records below the head always start at `head + 1` */

/* Code leans on this order, in which a row is made of the cells. */
typedef enum {
    COLUMN_UNUSED, /* empty, or it shows the stack or counts the rows again */
    COLUMN_NUMBER,
    COLUMN_HEX,
    COLUMN_STEP, /* a mnemonic or a part of one */
    COLUMN_KEYCODES,
    COLUMN_REMARK,
} ColumnRole;

typedef struct {
    int steps; /* how many records have one; 0 if this is no sheet of steps */
    int first; /* the first of those records */
    int end;   /* the index after the table's last record */
    int head;  /* the record that names the columns, or NO_HEAD */
    int width; /* how many cells the head has, or else the widest record */
    bool has_numbers;
    bool has_altered_numbers; /* "7.0" for 7, or "2" for the keycode 02 */
    bool repeats;             /* the columns stand several times across the page */
    bool is_rearranged;       /* the columns are not in the usual order, or some are left out */
    bool is_ragged;           /* the records of steps differ in width */
    bool starts_with_step;    /* the first column has mnemonics */
    ColumnRole roles[MOST_SHEET_COLUMNS];
} SheetColumns;

/* Judges each column by what most of its cells hold, and by its head if there is one. */
SheetColumns sheet_columns_find(SheetRecords records, Arena *arena);

/* A whole number as a spreadsheet may write it: "7" for "7.0" or "7.00E+00". Other text is
   given back as it is. */
Word sheet_whole_number(Word text, Arena *arena);

/* Whether a column of steps or of keycodes has one in this record. */
bool sheet_record_has_step(const SheetRecord *record, const SheetColumns *columns, Arena *arena);

#endif
