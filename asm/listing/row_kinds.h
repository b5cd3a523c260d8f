/* Rows that are known by their looks: comments, table heads, rules, and the calculator's name. */
#ifndef K67_LISTING_ROW_KINDS_H
#define K67_LISTING_ROW_KINDS_H

#include "asm/listing/reader.h"

/* What a word in a table's head says that its column holds. */
typedef enum {
    HEAD_UNKNOWN,
    HEAD_NUMBER, /* or the step itself, which is also called "Step" */
    HEAD_STEP,
    HEAD_REMARK,
    HEAD_STACK,
    HEAD_OTHER,
} HeadWord;

HeadWord head_word(Word word);

/* The index of the first such word in a table's head, or -1. */
int head_find(const Row *head, HeadWord sought);
bool head_has(const Row *head, HeadWord sought);

/* Whether the line only draws a rule, as "---|---" does. */
bool text_is_rule(Word line);

/* Sets the kind of each row. */
void row_kinds_find(ListingReader *reader);

/* The label that a heading such as "*LBL A:" names; no words if it is mistyped. */
Phrase row_heading_label(const Row *row);

/* The number in a leading "HP-67", "HP67" or "HP 41C", or 0. */
int row_model_number(const Row *row);

/* Sets the model from a line that names it. False after reporting another calculator's listing. */
bool row_kinds_find_model(ListingReader *reader);

#endif
