/* A listing cut into rows of words, keeping what parts each word from the one before it. */
#ifndef K67_LISTING_ROWS_H
#define K67_LISTING_ROWS_H

#include "asm/base/place.h"

/* From the narrowest to the widest. */
typedef enum {
    GAP_SPACE, /* one space, or the meeting of two brackets */
    GAP_WIDE,  /* more spaces, a tab, or a bracket */
    GAP_BAR,   /* a table's bar */
    GAP_MARK,  /* the start of a comment */
} Gap;

/* What a row is, apart from any steps that it holds. */
typedef enum {
    ROW_TEXT,          /* steps, or else text that has still to be accounted for */
    ROW_COMMENT,       /* it starts with a comment mark */
    ROW_WRAPPED,       /* the rest of the remark on the row above */
    ROW_DECORATION,    /* a rule, a page's number, a model's name, or a word such as "PROGRAM" */
    ROW_TABLE_HEAD,    /* "Line  Instruction  Comments" */
    ROW_LABEL_HEADING, /* "*LBL A:" */
    ROW_REPORTED,      /* it has an error already */
} RowKind;

/* A spreadsheet's cell, and where its text begins in the row that was made from it. */
typedef struct {
    Word written;
    int offset;
} CellOrigin;

/* A line that is not blank. A cell is a run of words separated by single spaces. */
typedef struct {
    Word text; /* without markup; a spreadsheet's cells stand in the usual order */
    const Word *words;
    const Gap *gaps; /* gaps[i] is before words[i] */
    int count;       /* 0 for a comment */
    int code_count;  /* the words before any comment mark */
    RowKind kind;
    int line;
    Word written; /* the line that messages show */
    ARRAY(CellOrigin) origins;
} Row;

typedef ARRAY(Row) Rows;

/* The words of a row from `first` up to `end`. */
typedef struct {
    int first, end;
} Field;

static inline bool field_is_empty(Field field) {
    return field.first == field.end;
}

/* The length of the first of `prefixes`, which end with NULL, that stands at `at`; or 0. */
int prefix_among(const char *at, const char *const *prefixes);

/* Finds the words of `row->text`. */
void row_split(Row *row, Arena *arena);

/* A row of its own for a part of a line, such as a comment. */
Row row_of_text(Word text, Arena *arena);

/* Marks the field, or the whole line if the field is empty. */
Place row_place(const Row *row, const char *path, Field field);

/* The index after the words from `at` that no gap above `widest` parts. It looks no further than a
   step's name could reach. */
int row_run_end(const Row *row, int at, Gap widest);

/* The same for the cell that holds word `at`. */
int row_cell_end(const Row *row, int at);

/* Whether there is a word `at`, and only a space parts it from the one before. */
bool row_cell_goes_on(const Row *row, int at);

/* The column of a terminal in which word `at` starts. */
int row_column(const Row *row, int at);

/* The first comment mark between word `at` and the one before it: '/', ';', '#', or 0. */
char row_mark_before(const Row *row, int at);

/* The text from after the word before `field` up to the word after it, without marks and bars. */
Word row_remark(const Row *row, Field field);

/* The same for the whole row. */
Word row_as_remark(const Row *row);

#endif
