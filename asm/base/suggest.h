/* "Did you mean": the nearest of some candidates to a mistyped word. */
#ifndef K67_SUGGEST_H
#define K67_SUGGEST_H

#include "asm/base/ascii.h"
#include "asm/base/report.h"
#include "asm/base/word.h"

typedef struct {
    Ascii typed;
    int distance;     /* edits to the best candidate so far, or one more than is worth offering */
    const char *best; /* that candidate, or NULL */
    char phrase[160]; /* "; did you mean 'vref'?", or "" */
} Suggestion;

/* Start with suggestion_for(), and offer each candidate, which must outlive the suggestion. Of
   equally near ones the first wins. */
Suggestion suggestion_for(Word typed);
void suggestion_offer(Suggestion *suggestion, const char *candidate);

/* Offers the best candidate, if there is one, as the edit of the diagnostic just reported. */
void suggestion_mend(const Suggestion *suggestion, Place typed, Report *report);

#endif
