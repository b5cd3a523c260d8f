/* What every command does: --help and --version, usage errors, and signals. Only the commands use
   these, and never the library. A command that reads programs starts with asm/cli.h. */
#ifndef K67_COMMAND_H
#define K67_COMMAND_H

#include "asm/base/options.h"

enum { EXIT_BAD_INPUT = 1, EXIT_BAD_USAGE = 2 };

typedef struct {
    const char *name;
    const char *usage;     /* the top of the help */
    const Option *options; /* may be NULL, and then so may take_option */
    int option_count;
    void (*more_help)(Buffer *out); /* may be NULL */
    const char *examples;           /* may be NULL */

    /* Takes options[index]. */
    void (*take_option)(void *settings, int index, const char *argument);
} Command;

/* Options that several commands have, and what the help says of them. */
typedef struct {
    const char *usage; /* follows the command's own */
    const char *heading;
    OptionTable table;
} SharedOptions;

/* Sets up the signals and reads the command line. Ends the process after --help, --version or a
   usage error. `shared` may be NULL. */
Operands command_start(const Command *command, void *settings, const SharedOptions *shared,
                       int argc, char **argv);

/* Ends the process with EXIT_BAD_USAGE. */
__attribute__((format(printf, 1, 2), noreturn)) void cli_usage_error(const char *format, ...);

/* The index of `argument` among the choices that the option's help lists; else a usage error. */
int cli_choice(const Option *option, const char *argument);

/* `argument` as a whole number; else a usage error. */
uint64_t cli_count(const Option *option, const char *argument);

#endif
