/* Number literals, such as -1.5e-3, and the steps that key them in. */
#ifndef K67_LITERAL_H
#define K67_LITERAL_H

#include "asm/base/word.h"
#include "asm/isa/steps.h"

enum { MOST_LITERAL_STEPS = 16 }; /* ten digits, point, CHS, EEX, two digits, CHS */

typedef struct {
    int count;
    uint8_t codes[MOST_LITERAL_STEPS];
    const char *problem; /* why it cannot be keyed in as written, or NULL */
    RegisterValue value;
} Literal;

/* False if `word` is not written like a number. The point may be a comma. */
bool literal_read(Word word, Literal *literal);

/* Whether the comma in `word` could as well part thousands, as in 1,500. */
bool literal_comma_is_ambiguous(Word word);

#endif
