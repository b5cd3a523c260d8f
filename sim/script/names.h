/* A source's names at the keyboard. Each function that presses reads from the start of `text`, and
   gives the number of words that it took: 0 if they are not its kind, or WORDS_REFUSED. */
#ifndef K67_SCRIPT_NAMES_H
#define K67_SCRIPT_NAMES_H

#include "asm/base/suggest.h"
#include "sim/script/presser.h"

/* A mnemonic and the name of a label, register or flag: "GSB keep", "STO + total". */
int press_named_step(Presser *presser, Word text);

/* A constant, and each CHS straight after it. */
int press_constant(Presser *presser, Word text);

/* Warns if `words`, which were read as keys, start with a constant's name too. */
void warn_of_hidden_constant(const Presser *presser, Word words);

/* Whether `word`, which follows a mnemonic and is no operand, is worth reporting as a name. */
bool may_be_meant_as_name(const Presser *presser, Word word);

/* Reports that `word`, which follows the mnemonic of `op`, names nothing that it takes. */
int refuse_operand(const Presser *presser, Op op, Word word);

/* Reports a label, register or flag with no mnemonic before it; 0 if `word` is none of those. */
int refuse_bare_name(const Presser *presser, Word word);

void suggest_names(const Presser *presser, NameKind kind, Suggestion *suggestion);

#endif
