/* What the commands that read programs share: the options for reading, the disk, and the report. */
#ifndef K67_CLI_H
#define K67_CLI_H

#include "asm/base/command.h"
#include "asm/base/disk.h"
#include "asm/load.h"

/* One run of a command. */
typedef struct {
    Disk disk;
    Report report;
    Loader loader; /* uses that disk and report, and the options that were given */
    const char **operands;
    int operand_count;
} Invocation;

/* Reads the command line, answering --help, --version and the options for reading programs. */
void cli_start(Invocation *invocation, const Command *command, int argc, char **argv,
               void *settings);

/* Ends the process if `output`, which may be NULL, is one of the operands under any name. */
void cli_protect_operands(Invocation *invocation, const char *output);

/* Prints what is left to report, and gives the exit status. */
int cli_finish(Invocation *invocation);

#endif
