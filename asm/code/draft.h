/* Putting a unit's steps together one by one. Sources and listings are both read through this. */
#ifndef K67_DRAFT_H
#define K67_DRAFT_H

#include "asm/code/unit.h"
#include "asm/isa/spelling.h"

/* How the words so far end, which decides whether more of a number may follow them. */
typedef enum {
    AFTER_NO_NUMBER,
    AFTER_KEYS,    /* single keys of a number */
    AFTER_EEX,     /* an EEX that awaits its digits */
    AFTER_LITERAL, /* a literal, which only an EEX may continue, and only if it has none */
} NumberState;

typedef struct {
    Unit *unit;
    Report *report;
    int count; /* steps so far; may be more than fit */
    NumberState number;
    NumberEntry entry; /* as the steps so far leave it, if none is skipped */
    int constant_eex;  /* the step that is the EEX of a constant just keyed, or NO_STEP */
    Buffer remarks;    /* for the next step */
} Draft;

/* One step's name, a ".code XX", or one number. */
typedef struct {
    int words; /* 0 if it is none of these */
    Spelled step;
    bool by_code, is_number;
    Literal literal;
} Phrase;

/* The phrase that begins `words`. */
Phrase phrase_read(const Word *words, int count);

/* How many words to pass over where `words` begin with no phrase. */
int phrase_unknown_length(const Word *words, int count);

/* `name` may be NULL. A literal with a name is a constant, which a CHS after it negates. */
void draft_step(Draft *draft, uint8_t code, Place place, const char *name);
void draft_literal(Draft *draft, const Literal *literal, Place place, const char *name);
void draft_phrase(Draft *draft, const Phrase *phrase, Place place);

/* Forgets any number being keyed, so that one that follows an error causes no second error. */
void draft_end_number(Draft *draft);

/* Reports that `words` begin with no step, and gives how many of them to pass over. `advice`, which
   may be empty, can end the message in place of a suggestion. */
int draft_unknown(Draft *draft, Place line, const Word *words, int count, const char *advice);

/* Sets the comment beside step `n`, unless `comment` is blank. */
void draft_comment(Draft *draft, int n, Word comment);

/* Adds a comment line above the next step. */
void draft_remark(Draft *draft, Word remark);

/* Keeps the remarks that no step follows. */
void draft_finish(Draft *draft);

#endif
