/* "Did you mean": the nearest of some candidates to a mistyped word. */
#ifndef K67_SUGGEST_H
#define K67_SUGGEST_H

#include "asm/base/ascii.h"
#include "asm/base/word.h"

typedef struct {
    Ascii typed;
    int distance;    /* edits to the best candidate so far, or one more than is worth offering */
    char phrase[96]; /* "; did you mean 'vref'?", or "" */
} Suggestion;

Suggestion suggestion_for(Word typed);
void suggestion_offer(Suggestion *suggestion, const char *candidate);

#endif
