/* Reading a command line by tables of options, in the GNU style whatever the environment says:
   options and operands in any order, long names cut short, and "--" before plain operands. */
#ifndef K67_OPTIONS_H
#define K67_OPTIONS_H

#include "asm/base/buffer.h"

/* In order of time. An abbreviation that fits options of several releases means the earliest of
   them, so a new option never takes an abbreviation away. */
typedef enum { RELEASE_1, RELEASE_2 } Release;

/* NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): a row reads as the help does */
typedef struct {
    const char *name;     /* after "--", or NULL */
    char letter;          /* after "-", or 0 */
    const char *argument; /* its name in the help, or NULL if it takes none */
    const char *help;
    Release since;
} Option;

typedef struct {
    const Option *options;
    int count;

    /* Takes options[index]. The argument is NULL if it takes none. */
    void (*take)(void *settings, int index, const char *argument);
    void *settings;
} OptionTable;

typedef struct {
    const char **words;
    int count;
} Operands;

/* Gives each option in turn to its table, and gathers the operands, in `argv` itself. At a fault it
   stops, and says what is wrong in `fault`, which must start empty. */
Operands options_read(const OptionTable *tables, int table_count, int argc, char **argv,
                      Buffer *fault);

/* The help: a line for each option. */
void options_describe(Buffer *out, const OptionTable *table);

#endif
