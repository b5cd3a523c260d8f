/* What the parts of the listing reader share. */
#ifndef K67_READER_H
#define K67_READER_H

#include "asm/listing/entries.h"

typedef struct {
    Draft draft;
    ListingOptions options;
    Model named_model; /* by a heading; it decides only where the keycodes do not */
    Arena scratch;
    Rows rows;
} Reader;

static inline Place reader_place(const Reader *reader, const Row *row, Field field) {
    return row_place(row, reader->draft.unit->text.path, field.first, field.end);
}

/* The columns that fit the listing best, and the steps that they give. */
typedef struct {
    Columns columns;
    Entries entries; /* in the file's order */
    int score;
    bool model_is_open; /* the other model fits as well, and gives other steps */
} Table;

/* layout.c */
Table table_find(Reader *reader, bool numbered);

/* table.c: checks the numbers and the columns against each other, and adds the steps. */
void table_read(Reader *reader, Table *table);

/* phrases.c: a listing with neither numbers nor keycodes. */
void phrases_read(Reader *reader);
bool row_is_phrases(const Row *row);

/* headings.c */

/* Sets the model from a line that names it. False after reporting another calculator's listing. */
bool headings_find_model(Reader *reader);

/* Takes the title and modes from the rows above `first_step`, and keeps the rest as remarks. */
void headings_read(Reader *reader, const Row *first_step);

/* A table's head or rule, a page's number, a model's name, or RPN-97's "*LBL A:". */
bool row_is_furniture(const Row *row);
bool row_is_table_head(const Row *row);

#endif
