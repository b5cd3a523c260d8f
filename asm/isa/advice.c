/* What to say of a word that names no step. */
#include "asm/isa/advice.h"

#include "asm/isa/spelling.h"

#include <stdio.h>
#include <string.h>

/* Of two tests in a row, the second is skipped when the first fails. So the step after them runs
   if the first fails or the second holds. */
static const struct {
    const char *spellings; /* without a question mark or an operand */
    const char *advice;
} LACKING[] = {
    {"x>=y|x≥y|x=>y|xGEy|y<=x", "the HP-67 lacks this test; the pair 'x<=y? x=y?' does the same"},
    {"x>=0|x≥0|x=>0|xGE0", "the HP-67 lacks this test; the pair 'x!=0? x>0?' does the same"},
    {"x<=0|x=<0|xLE0", "the HP-67 lacks this test; the pair 'x!=0? x<0?' does the same"},
    {"x<y|xLTy|y>x", "the HP-67 lacks this test; write 'x<>y x>y?', which leaves X and Y swapped"},
    {"FC|FC?C|FCC", "the HP-67 has no test for a clear flag; test with F?, and GTO past the steps"},
    {"FS?C|FSC", "the HP-67 lacks this test; F? clears F2 and F3 itself, and the others need CF"},
    {"ISG|DSE", "the HP-67 lacks this step; its ISZ and DSZ count I by one, and skip at zero"},
    {"XEQ", "the HP-67 calls a routine with GSB"},
    {"SINH|COSH|TANH|ASINH|ACOSH|ATANH", "the HP-67 has no hyperbolic functions; use e^x and LN"},
};

const char *advice_on_lacking_step(Word word) {
    Ascii ascii = word_in_ascii(word);
    Word bare = word_of(ascii.text);
    if (bare.length > 2 && word_has_only((Word){word_end(bare) - 1, 1}, "0123") &&
        strchr("?Cc", word_end(bare)[-2]))
        bare.length--; /* the flag of FC?1 */
    if (bare.length && word_end(bare)[-1] == '?')
        bare.length--;
    for (int i = 0; bare.length && i < COUNT_OF(LACKING); i++)
        if (word_choice(bare, LACKING[i].spellings) >= 0)
            return LACKING[i].advice;
    return NULL;
}

/* Whether `name` is that of a test, a counter or a flag step. */
static bool decides_logic(const char *name) {
    Word rest = word_of(name), first = word_take(&rest);
    Op op = OP_NOTHING;
    spell_mnemonic(&first, 1, &op);
    return strchr(name, '?') || op_is_isz_or_dsz(op) || op_takes_flag(op);
}

void advice_suggest_step(Suggestion *suggestion, Word typed) {
    const char *advice = advice_on_lacking_step(typed);
    if (advice) {
        suggestion->best = NULL;
        snprintf(suggestion->phrase, sizeof suggestion->phrase, "; %s", advice);
        return;
    }
    Suggestion with_steps = *suggestion;
    spelling_suggest(&with_steps);
    bool is_risky =
        strchr(with_steps.typed.text, '?') || (with_steps.best && decides_logic(with_steps.best));
    if (!is_risky)
        *suggestion = with_steps;
}
