/* Where in a source the words of a plan go.

   Words that can stay do. Others take the place of words that go, on the same line, or are set
   between as lines of their own. */
#ifndef K67_PLACING_H
#define K67_PLACING_H

#include "asm/shrink/wording.h"

typedef struct {
    const Wording *first;
    int count;
} Span;

/* What becomes of the words of one of the unit's steps. */
typedef struct {
    bool stays;
    Span instead;
    Span before, after; /* on lines of their own */
} Fate;

/* A Fate for each step, and one more, whose `before` stands at the end of the file. */
Fate *place_wordings(const Code *code, Wordings wordings, Arena *arena);

/* The line of its words, or of those that it stands for. 0 for a new LBL or RTN. */
int wording_line(const Code *code, const Wording *wording);

#endif
