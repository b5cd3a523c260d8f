/* What to say of a word that names no step. */
#ifndef K67_ADVICE_H
#define K67_ADVICE_H

#include "asm/base/suggest.h"

/* What to write in place of a step of another calculator that the HP-67 lacks; or NULL. */
const char *advice_on_lacking_step(Word word);

/* Offers every step's name, but leaves no test, counter or flag step as the suggestion: the nearest
   of those by its letters is often the opposite in meaning. For a step that the HP-67 lacks, the
   phrase is the advice. */
void advice_suggest_step(Suggestion *suggestion, Word typed);

#endif
