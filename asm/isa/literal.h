/* Number literals, such as -1.5e-3, and the steps that key them in. */
#ifndef K67_LITERAL_H
#define K67_LITERAL_H

#include "asm/base/word.h"
#include "asm/isa/entry.h"

enum { MOST_LITERAL_STEPS = 16 }; /* ten digits, point, CHS, EEX, two digits, CHS */

typedef struct {
    int count;
    uint8_t codes[MOST_LITERAL_STEPS];
    const char *problem; /* why it cannot be keyed in as written, or NULL */
    RegisterValue value;
} Literal;

/* False if `word` is not written like a number. The point may be a comma. */
bool literal_read(Word word, Literal *literal);

/* Whether the comma in `word` could be a thousands separator, as in 1,500. */
bool literal_comma_is_ambiguous(Word word);

/* The fewest keys that give `value`, which must be in range, as one number. */
Literal literal_shortest(RegisterValue value);

/* Whether one of its keys is `op`. */
bool literal_has(const Literal *literal, Op op);

/* Whether it is one or two digits, with or without a sign. */
bool literal_can_be_exponent(const Literal *literal);

/* Keys the literal into `entry`, and gives whether entry goes on. It does not if the number leaves
   the range on the way. */
bool literal_goes_on(const Literal *literal, NumberEntry *entry);

/* Moves a closing CHS ahead of the digits before it. False if there is none. */
bool literal_sign_first(Literal *literal);

#endif
