/* Writing down the keys for steps and numbers, as the words of one line are read. To "press" a key
   here is only to add it to `keys->written`: no machine sees it yet. */
#ifndef K67_PRESSER_H
#define K67_PRESSER_H

#include "sim/script/line_keys.h"

typedef struct {
    ScriptKeys *keys;
    const ScriptLine *line;
    Keyboard keyboard;
    Report *report;
    Key last;            /* the key before the next one */
    size_t constant_end; /* where in the keys the last constant ended; 0 if there was none */

    /* What the first `followed` keys leave unfinished. Most lines never need to know. */
    size_t followed;
    Keycodes pending;
    NumberEntry entry;
    bool is_swapped; /* by an odd number of P<>S */
} Presser;

/* What a reader of words gives when it has reported an error, in place of the number it took. */
enum { WORDS_REFUSED = -1 };

Presser presser_new(ScriptKeys *keys, const ScriptLine *line, Keyboard keyboard, Report *report);

void press_key(Presser *presser, Key key);

/* These do not press again a shift key that was just pressed. */
void press_shift(Presser *presser, Key key);
void press_step(Presser *presser, int code);

/* Moves an exponent's sign ahead of its digits where they would overflow without it. */
void press_literal(Presser *presser, Literal literal);

/* The shift key that waits for the next key, or KEY67_NONE. */
Key presser_shift(const Presser *presser);

/* The number that the keys so far leave open, if any. */
NumberEntry presser_entry(Presser *presser);

/* Whether the keys so far end in a prefix, such as f or STO +. */
bool presser_has_prefix(Presser *presser);

/* Whether the keys so far have P<>S an odd number of times. */
bool presser_has_swapped(Presser *presser);

/* Reports an error at `mark`, and gives WORDS_REFUSED. */
__attribute__((format(printf, 3, 4))) int presser_refuse(const Presser *presser, Word mark,
                                                         const char *format, ...);

#endif
