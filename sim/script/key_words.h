/* Writing pressed keys as a script's words. */
#ifndef K67_KEY_WORDS_H
#define K67_KEY_WORDS_H

#include "asm/base/buffer.h"
#include "sim/machine/machine.h"

/* A space comes before it, except between the digits of a number. */
void key_words_add(Buffer *line, const char *word);

/* Adds `key` with the prefix that it finishes. A shifted step goes by its name: "h ENG". */
void key_words_add_step(Buffer *line, const Machine *before, Key key);

#endif
