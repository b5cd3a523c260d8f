/* What the commands that read programs share. */
#include "asm/cli.h"

#include "asm/base/console.h"
#include "asm/base/output.h"

#include <stdlib.h>

enum { MOST_PROGRAMS = 999 };

typedef enum { MODEL, LAYOUT, TRUST, RENUMBER, PROGRAM, SIDE, REGISTERS } ReadingOption;

/* An argument's name lists its choices in the order of their enum, whose first member, which means
   that the option was not given, is left out. */
static const Option READING[] = {
    [MODEL] = {"model", 0, "67|97", "the calculator that a listing is for", RELEASE_1},
    [LAYOUT] = {"layout", 0, "numbered|phrases|remarks", "how a listing is laid out", RELEASE_1},
    [TRUST] = {"trust", 0, "mnemonics|keycodes", "which to believe where the two disagree",
               RELEASE_1},
    [RENUMBER] = {"renumber", 0, NULL, "take a listing's steps whatever their numbers", RELEASE_1},
    [PROGRAM] = {"program", 0, "N", "which of several listings in one file to read", RELEASE_2},
    [SIDE] = {"side", 0, "1|2", "which of two unrelated sides in one file to read", RELEASE_1},
    [REGISTERS] = {"registers", 0, NULL, "read a .dat's registers, and not its program", RELEASE_1},
};

static int program_number(const Option *option, const char *argument) {
    uint64_t number = cli_count(option, argument);
    if (number < 1 || number > MOST_PROGRAMS)
        cli_usage_error("--%s takes 1 to %d, not '%s'", option->name, MOST_PROGRAMS, argument);
    return (int)number;
}

static void take_reading_option(void *settings, int index, const char *argument) {
    LoadOptions *load = settings;
    const Option *option = &READING[index];
    switch ((ReadingOption)index) {
    case MODEL: load->listing.model = (Model)(1 + cli_choice(option, argument)); break;
    case LAYOUT: load->listing.layout = 1 + cli_choice(option, argument); break;
    case TRUST: load->listing.trust = (Trust)(1 + cli_choice(option, argument)); break;
    case RENUMBER: load->listing.renumber = true; break;
    case PROGRAM: load->listing.program = program_number(option, argument); break;
    case SIDE: load->side = 1 + cli_choice(option, argument); break;
    case REGISTERS: load->registers = true; break;
    }
}

void cli_start(Invocation *invocation, const Command *command, int argc, char **argv,
               void *settings) {
    *invocation =
        (Invocation){.disk = disk_new(),
                     .report = console_report(),
                     .loader = {.files = &invocation->disk.files, .report = &invocation->report}};
    SharedOptions reading = {
        .usage = "A PROGRAM is source, a pasted listing or a card file; - is standard input.\n"
                 "A card with a file for each side may be named by either file, or by both.",
        .heading = "When a file can be read in more than one way",
        .table = {READING, COUNT_OF(READING), take_reading_option, &invocation->loader.options}};
    Operands operands = command_start(command, settings, &reading, argc, argv);
    invocation->operands = operands.words;
    invocation->operand_count = operands.count;
}

void cli_protect_operands(Invocation *invocation, const char *output) {
    Inputs *inputs = &invocation->disk.inputs;
    for (int i = 0; i < invocation->operand_count; i++)
        input_protect(inputs, invocation->operands[i]);
    if (output && !output_is_allowed(inputs, output, &invocation->report))
        exit(cli_finish(invocation));
}

int cli_finish(Invocation *invocation) {
    report_flush(&invocation->report);
    console_finish();
    disk_free(&invocation->disk);
    return invocation->report.errors ? EXIT_BAD_INPUT : EXIT_SUCCESS;
}
