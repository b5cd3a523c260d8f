/* Reading one row of a table of steps, given which columns the table has. */
#ifndef K67_LISTING_ENTRIES_H
#define K67_LISTING_ENTRIES_H

#include "asm/listing/options.h"
#include "asm/listing/row_steps.h"

typedef enum { KEYCODES_NONE, KEYCODES_BEFORE, KEYCODES_AFTER } KeycodeColumn;

/* The columns, in the order that they stand. */
typedef struct {
    bool number, side, hex; /* the step's number, its side of the card, and its hex code */
    KeycodeColumn keycodes; /* before or after the mnemonic */
    Model model;
    bool mnemonic;
    bool keys;     /* the step again, with its shift keys */
    bool stack;    /* values follow, so "− X -" is no -x- with stray spaces */
    bool repeated; /* the columns stand several times across the page */
} Columns;

/* The highest step number that can be read, and its digits. */
enum { MOST_STEP_NUMBER = 9999, MOST_NUMBER_DIGITS = 4 };
enum { NO_NUMBER = -1 };

/* How many words of a remark are searched for a lost step. */
enum { FURTHEST_WORD = 60 };

#define NUMBER_SUFFIXES ".:)-"

typedef struct {
    int value; /* NO_NUMBER if the word is no step's number */
    int digits;
    bool padded; /* has a leading zero */
    char suffix; /* one of NUMBER_SUFFIXES, or 0 */
} StepNumber;

/* One step, or one number, and the words of its row that it accounts for. */
typedef struct {
    const Row *row;
    StepNumber number;
    Field whole, mnemonic, keycodes;
    Field remark;   /* the text that it leaves, up to the next entry or the end of the row */
    Phrase named;   /* no words if the mnemonic is missing or unknown */
    int keyed, hex; /* what those columns give, or NO_CODE */
    bool runs_on;   /* more text follows the last field after a single space */
} Entry;

typedef ARRAY(Entry) Entries;

StepNumber step_number_read(Word word);

/* Whether the word has a digit, as a mistyped step number such as "O5" does. */
bool word_has_digit(Word word);

/* The number that starts the row. */
StepNumber row_number(const Row *row);
bool row_has_number(const Row *row);

/* An entry that has only a mnemonic, which `named` was read from at word `at`. */
Entry entry_of_phrase(const Row *row, int at, Phrase named);

/* Reads the entry at word `first`. False if it has neither a mnemonic nor keycodes. */
bool entry_read(Entry *entry, const Row *row, int first, const Columns *columns);

/* The same for a row whose step number is mistyped: `first` is the word after that number. */
bool entry_read_after_number(Entry *entry, const Row *row, int first, const Columns *columns);

/* Whether its mnemonic or its keycodes give a step or a number. */
bool entry_is_known(const Entry *entry);

/* Whether its keycodes or its hex code give a step. */
bool entry_has_code(const Entry *entry);

/* The step that the mnemonic gives, or else the keycodes. */
const Step *entry_step(const Entry *entry);

/* Appends the row's entries; none if it holds no step. Stops once there are `most`. */
void entries_read(Entries *entries, Arena *arena, const Row *row, const Columns *columns, int most);

/* Whether the mnemonic, the keycodes and the hex code name one step, as far as they are there. */
bool entry_agrees(const Entry *entry, Model model);

/* Whether every column is there, and they agree. */
bool entry_is_complete(const Entry *entry, const Columns *columns);

#endif
