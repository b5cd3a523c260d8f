/* Reading one row of a table of steps, given which columns the table has. */
#ifndef K67_ENTRIES_H
#define K67_ENTRIES_H

#include "asm/listing/listing.h"
#include "asm/listing/rows.h"

typedef enum { KEYCODES_NONE, KEYCODES_BEFORE, KEYCODES_AFTER } KeycodeColumn;

/* The columns, in the order that they stand. */
typedef struct {
    bool number, side, hex;
    KeycodeColumn keycodes; /* before or after the mnemonic */
    Model model;
    bool mnemonic;
    bool keys;     /* the step again, with its shift keys */
    bool repeated; /* the columns stand several times across the page */
} Columns;

/* The words of a row from `first` up to `end`; empty if the field is missing. */
typedef struct {
    int first, end;
} Field;

enum { MOST_STEP_NUMBER = 9999 }; /* that can be written; --renumber takes any */

typedef struct {
    int value; /* -1 if the word is no step's number */
    int digits;
    bool padded; /* has a leading zero */
    char suffix; /* '.', ':' and so on, or 0 */
} StepNumber;

typedef struct {
    const Row *row;
    StepNumber number;
    Field whole, mnemonic, keycodes, comment;
    Phrase named;   /* no words if the mnemonic is missing or unknown */
    int keyed, hex; /* what those columns give, or NO_CODE */
    bool runs_on;   /* more text follows the last field after a single space */
} Entry;

typedef ARRAY(Entry) Entries;

StepNumber step_number_read(Word word);

/* Appends the row's entries; none if it holds no step. Stops once there are `most`. */
void entries_read(Entries *entries, Arena *arena, const Row *row, const Columns *columns, int most);

/* Whether the mnemonic, the keycodes and the hex code name one step, as far as they are there. */
bool entry_agrees(const Entry *entry, Model model);

/* Whether every column is there, and they agree. */
bool entry_is_complete(const Entry *entry, const Columns *columns);

#endif
