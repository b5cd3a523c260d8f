/* From words to steps: every way that sources, listings and scripts spell one. */
#ifndef K67_SPELLING_H
#define K67_SPELLING_H

#include "asm/base/suggest.h"
#include "asm/isa/steps.h"

typedef struct {
    int words; /* how many the name took; 0 if they name no step */
    uint8_t code;
    const char *doubt; /* why the author may have meant another step, or NULL */
} Spelled;

/* A name of a step that takes an operand. */
typedef struct {
    const char *text;
    Op op;
} Mnemonic;

/* Each stands before any that is a prefix of it. */
extern const Mnemonic MNEMONICS[];
extern const int MNEMONIC_COUNT;

/* The longest step name, with or without a shift key, that begins `words`. The name decides, so
   "f PAUSE" and "h PAUSE" are one step, unless the shift and the legend on the key make another:
   "g SIN" is the arc sine. An operand may have a leading zero, as in "STO 01". */
Spelled spell_step(const Word *words, int count);

/* The step that all of `words` name when they are run together, as "x <> y" does. */
Spelled spell_step_loosely(const Word *words, int count);

/* Reads a mnemonic that needs an operand ("f LBL", "STO +"). Gives the number of its words. */
int spell_mnemonic(const Word *words, int count, Op *op);

/* Whether `word` is a digit with a zero before it, as "03" is. */
bool spells_padded_digit(Word word);

/* The shift key that `word` names, or KEY67_NONE. */
Key spell_shift(Word word);

/* The register that `word` names ("3", "R3", "S3", "A", "I"), or -1. */
int spell_register(Word word);

/* The label that `word` names, or -1. */
Label spell_label(Word word);

/* Whether listings also give the name of `spelled` to step `code`. */
bool spelling_is_shared(int spelled, int code);

/* What ends a message about an operand that is the letter O; empty for any other. */
const char *spelling_advice_on_operand(Word operand);

/* Offers every step's name. For a number with the letter O in it, sets only the phrase. */
void spelling_suggest(Suggestion *suggestion);

#endif
