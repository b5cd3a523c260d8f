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
} SourceLines;

SourceLines source_lines_of(const Unit *unit, Arena *arena);

/* The last of the comment lines that go on from line `n`, far to the right; or `n`. */
int source_lines_comment_end(const SourceLines *lines, int n);

/* The first of the comment lines directly above line `n` that belong to it; or `n`. */
int source_lines_remarks_start(const SourceLines *lines, int n);

/* Ends the line that begins at `start` in `out` with the tail of `line`, in the column that it had
   if there is room. */
void source_lines_put_tail(Buffer *out, size_t start, const SourceLine *line);

#endif
