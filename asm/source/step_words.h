/* Which words of a line make its next step.

   A step's name can take several words, and so can a mnemonic with a name. Where a name is the
   operand, it wins over any spelling of the same words: with a register named sum, RCL sum is not
   RCL Σ+. Any other two readings that both leave a sound line are ambiguous. */
#ifndef K67_STEP_WORDS_H
#define K67_STEP_WORDS_H

#include "asm/source/tree.h"

/* The item that begins at `start`, in a line that ends with a newline or a comment. */
Item step_words_take(const Unit *names, const char *start);

/* For an ambiguous item: its two readings in words, and how to write each. */
void step_words_explain(Buffer *out, const Unit *names, Item item);

/* The kind of name that a mnemonic takes. */
NameKind name_kind_after(Op op);

#endif
