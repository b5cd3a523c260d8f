/* Works out the text of an explanation's expressions with numbers. It shares no code with what
   writes that text: it reads the characters, and has a calculator do each operation. */
#ifndef K67_TEST_RECKONER_H
#define K67_TEST_RECKONER_H

#include "tests/unit/support.h"

#include "asm/isa/effects.h"

enum { MOST_VARIABLES = 512 };

typedef struct {
    Word name;
    Number value;
} Variable;

/* The stack as a section began, and the names that have been given since. */
typedef struct {
    Number initial[LEVEL_COUNT];
    Variable variables[MOST_VARIABLES];
    int count;
} Scope;

typedef struct {
    const Unit *unit;
    Machine *machine; /* has the registers, flags and modes; its stack is spoilt */
    Scope *scope;
    bool swapped, lift;

    const char *next; /* the text still to be read */
    bool is_passing;  /* over a branch that is not taken */
    bool failed;      /* an operation showed Error */
    bool met_unknown; /* a name has no value */
} Reckoner;

/* Takes `text` if it comes next. */
bool reckon_take(Reckoner *reckoner, const char *text);
Word reckon_name(Reckoner *reckoner);

/* An expression, a choice or a condition. A condition is 1 or 0. */
Number reckon(Reckoner *reckoner);

/* The same, but stops before an "or". */
Number reckon_sum(Reckoner *reckoner);

/* Takes a register's name and gives the machine's number for it; else NO_REGISTER. */
int reckon_register(Reckoner *reckoner);

/* The flag of that name, or -1. */
int reckon_flag(const Reckoner *reckoner, Word name);

/* Has the machine run one step on these numbers, and gives X. */
Number reckon_step(Reckoner *reckoner, int code, Number y, Number x);

void scope_set(Scope *scope, Word name, Number value);

#endif
