/* What the three commands share: options with their help, exit status, and signals. */
#ifndef K67_CLI_H
#define K67_CLI_H

#include "asm/base/disk.h"
#include "asm/load.h"

enum { EXIT_BAD_INPUT = 1, EXIT_BAD_USAGE = 2 };

/* An abbreviation that fits options of several releases means that of the earliest. */
typedef enum { RELEASE_1, RELEASE_2 } Release;

typedef struct {
    const char *name;     /* after "--", or NULL */
    char letter;          /* after "-", or 0 */
    const char *argument; /* its name in the help, or NULL if it takes none */
    const char *help;
    Release since;
} Option;

typedef struct {
    const char *name;
    const char *usage; /* the top of the help */
    const Option *options;
    int option_count;
    void (*more_help)(Buffer *out); /* may be NULL */
    const char *examples;

    /* Takes options[index]. */
    void (*take_option)(void *settings, int index, const char *argument);
} Command;

/* One run of a command. */
typedef struct {
    Disk disk;
    Report report;
    Loader loader; /* with the options given, and those two */
    const char **operands;
    int operand_count;
} Invocation;

/* Reads the command line, answering --help, --version and the options for reading programs. */
void cli_start(Invocation *invocation, const Command *command, int argc, char **argv,
               void *settings);

/* Ends the process with EXIT_BAD_USAGE. */
__attribute__((format(printf, 1, 2), noreturn)) void cli_usage_error(const char *format, ...);

/* The index of `argument` among the choices that the option's help lists; else a usage error. */
int cli_choice(const Option *option, const char *argument);

/* `argument` as a whole number; else a usage error. */
uint64_t cli_count(const Option *option, const char *argument);

/* Ends the process if `output`, which may be NULL, is one of the operands under any name. */
void cli_protect_operands(Invocation *invocation, const char *output);

/* Prints what is left to report, and gives the exit status. */
int cli_finish(Invocation *invocation);

#endif
