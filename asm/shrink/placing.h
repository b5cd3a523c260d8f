/* Where in a source the words of a plan go.

   Words that can stay do. Others take the place of words that go, on the same line, or are set
   between as lines of their own. */
#ifndef K67_PLACING_H
#define K67_PLACING_H

#include "asm/shrink/wording.h"

typedef struct {
    const Wording *first;
    int count;
} WordingSpan;

/* What becomes of the words of one of the unit's steps. */
typedef struct {
    bool stays;
    WordingSpan instead;
    WordingSpan before, after; /* on lines of their own */
} Placement;

/* A Placement for each step, and one more, whose `before` stands at the end of the file. */
Placement *place_wordings(const Code *code, Wordings wordings, Arena *arena);

/* The line of its words, or of those that it stands for. 0 for a new LBL or RTN. */
int wording_line(const Code *code, const Wording *wording);

#endif
