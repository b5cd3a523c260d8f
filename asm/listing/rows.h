/* A listing cut into rows of words, keeping what separates each word from the one before it. */
#ifndef K67_LISTING_ROWS_H
#define K67_LISTING_ROWS_H

#include "asm/base/place.h"

/* What separates two words. Code compares these, so they go from the narrowest to the widest. */
typedef enum {
    GAP_SPACE, /* one space, or the meeting of two brackets */
    GAP_WIDE,  /* more spaces, a tab, or a bracket */
    GAP_BAR,   /* a table's bar */
    GAP_MARK,  /* the start of a comment */
} Gap;

/* What starts a comment. Only // is never a slip, or a separator between steps. */
typedef enum { COMMENT_NONE, COMMENT_SLASHES, COMMENT_SEMICOLON, COMMENT_HASH } CommentMark;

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
    bool has_number_cell; /* it starts with a step number, by a spreadsheet's columns */
} Row;

typedef ARRAY(Row) Rows;

/* The words of a row from `first` up to `end`. */
typedef struct {
    int first, end;
} Field;

/* Fields for a message to mark. */
#define WHOLE_LINE ((Field){0, 0})
#define FIRST_WORD ((Field){0, 1})

static inline int field_length(Field field) {
    return field.end - field.first;
}

static inline bool field_is_empty(Field field) {
    return field.first == field.end;
}

/* The words before any comment mark. */
static inline Field row_code(const Row *row) {
    return (Field){0, row->code_count};
}

/* Whether the row's kind lets it be kept as a title or a remark. */
static inline bool row_may_be_remark(const Row *row) {
    return row->kind == ROW_TEXT || row->kind == ROW_COMMENT || row->kind == ROW_WRAPPED;
}

/* The length of the first of `prefixes`, which end with NULL, that stands at `at`; or 0. */
int prefix_among(const char *at, const char *const *prefixes);

/* Finds the words of `row->text`. */
void row_split(Row *row, Arena *arena);

/* A row of its own for a part of a line, such as a comment. */
Row row_of_text(Word text, Arena *arena);

/* A copy in which steps can be read after a comment mark too. */
Row row_with_comment_as_code(const Row *row);

/* The text from the field's first word to its last. The field must not be empty. */
Word row_text_of(const Row *row, Field field);

/* Marks the field, or the whole line if the field is empty. */
Place row_place(const Row *row, const char *path, Field field);

/* The index after the run of words from `at` that has no gap wider than `widest`. It looks no
   further than a step's name could reach. */
int row_run_end(const Row *row, int at, Gap widest);

/* The same for the cell that holds word `at`. */
int row_cell_end(const Row *row, int at);

/* The words from `at` up to that end. */
Field row_cell_from(const Row *row, int at);

/* Whether there is a word `at`, with only one space between it and the word before. */
bool row_cell_goes_on(const Row *row, int at);

/* Whether word `at` is the first thing in a spreadsheet's cell. Any comment mark before it is then
   ours, and not the author's. */
bool row_word_starts_sheet_cell(const Row *row, int at);

bool row_ends_with_colon(const Row *row);

/* Whether no blank line stands between `row` and the row before it, which must exist. */
bool row_follows_at_once(const Row *row);

/* The column of a terminal in which word `at` starts. */
int row_column(const Row *row, int at);

/* The first comment mark between word `at` and the one before it. */
CommentMark row_mark_before(const Row *row, int at);

/* The text from after the word before `field` up to the word after it, without marks and bars. */
Word row_remark(const Row *row, Field field);

/* The same for the whole row. */
Word row_as_remark(const Row *row);

#endif
