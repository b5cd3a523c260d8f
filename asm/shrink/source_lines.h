/* How the lines of a source are laid out, so that changed ones can be laid out alike. */
#ifndef K67_SOURCE_LINES_H
#define K67_SOURCE_LINES_H

#include "asm/code/unit.h"

typedef struct {
    Word text;
    int first, last; /* the steps written out on it; NO_STEP if there is none */
    Word indent;
    Word tail; /* what follows its steps, from the blanks on: a .allow, and a comment */
} SourceLine;

typedef struct {
    int count;
    SourceLine *of; /* line n is of[n] */
    Word label_indent, step_indent;
    int comment_column;
} SourceLines;

SourceLines source_lines_of(const Unit *unit, Arena *arena);

/* From its semicolon on; empty if there is none beside the line's steps. */
Word source_line_comment(const SourceLine *line);

/* The last of the comment lines that go on with the comment of line `n`; or `n`. */
int source_lines_comment_end(const SourceLines *lines, int n);

/* The first of the comment lines directly above line `n` that belong to it; or `n`. */
int source_lines_remarks_start(const SourceLines *lines, int n);

/* These two go on with the line that begins at `start` in `out`, and do not end it. The tail of
   `line` stands in the column that it had, if there is room. */
void source_lines_put_tail(Buffer *out, size_t start, const SourceLine *line);

/* Blanks, up to where the source usually has its comments. */
void source_lines_go_to_comment(Buffer *out, size_t start, const SourceLines *lines);

#endif
