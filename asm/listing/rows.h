/* A listing cut into rows of words, keeping what parts each word from the one before it. */
#ifndef K67_ROWS_H
#define K67_ROWS_H

#include "asm/code/draft.h"

typedef enum {
    GAP_SPACE, /* one space */
    GAP_WIDE,  /* more, or a tab */
    GAP_BAR,   /* a table's bar, or a bracket */
    GAP_MARK,  /* the start of a comment */
} Gap;

/* A line that is not blank. A cell is a run of words parted by single spaces. */
typedef struct {
    Word text; /* the whole line, without Markdown's escapes */
    const Word *words;
    const Gap *gaps; /* gaps[i] is before words[i] */
    int line;
    int count;
    int code_count; /* the words before any comment mark */
} Row;

typedef ARRAY(Row) Rows;

/* The rows live in `scratch`, but their text lives as long as the unit. */
Rows rows_split(Unit *unit, Arena *scratch);

/* Marks the words from `first` up to `end`. */
Place row_place(const Row *row, const char *path, int first, int end);

/* The index after the last word of the cell that holds word `at`. */
int row_cell_end(const Row *row, int at);

/* The phrase at word `at`. It reaches over a wide gap only where that makes better sense. */
Phrase row_phrase(const Row *row, int at);

/* As row_phrase() for a column of mnemonics: one step, whose cell may have stray spaces. */
Phrase row_mnemonic(const Row *row, int at);

/* The text from after word `first - 1` up to word `end`, without its marks and bars. */
Word row_comment(const Row *row, int first, int end);

#endif
