/* Whole lines of a listing that a slip has hidden in a remark or a comment. Each function gives a
   note if it finds one; true means that it did. */
#ifndef K67_LISTING_HIDDEN_LINES_H
#define K67_LISTING_HIDDEN_LINES_H

#include "asm/listing/reader.h"

/* The text that an entry leaves on its row. */
typedef struct {
    const ListingReader *reader;
    const Findings *findings;
    const Entry *entry;
    const Row *row;
    Field field;
    CommentMark mark; /* that starts it */
} Remark;

/* In a table: the next row, joined to this one. */
bool report_joined_line(const Remark *remark);

/* In phrases: the same, which shows as a step and a second remark within the first. */
bool report_second_remark(const Remark *remark);

/* Where steps stand side by side: the next one, if its number is mistyped. */
bool report_mistyped_number(const Remark *remark);

/* A comment line that may be a step with a stray mark before it. */
void check_comment_row(const ListingReader *reader, const Findings *findings, const Row *row);

#endif
