/* What the three commands share. */
#include "asm/cli.h"

#include "asm/base/console.h"
#include "asm/base/output.h"
#include "asm/base/suggest.h"
#include "asm/base/utf8.h"

#include <getopt.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef enum { MODEL, LAYOUT, TRUST, RENUMBER, SIDE, REGISTERS, HELP, VERSION } SharedOption;

/* An argument's name lists its choices, in the order of their enum after its zero. */
static const Option SHARED[] = {
    [MODEL] = {"model", 0, "67|97", "the calculator that a listing is for", RELEASE_1},
    [LAYOUT] = {"layout", 0, "numbered|phrases|remarks", "how a listing is laid out", RELEASE_1},
    [TRUST] = {"trust", 0, "mnemonics|keycodes", "which to believe where the two disagree",
               RELEASE_1},
    [RENUMBER] = {"renumber", 0, NULL, "take a listing's steps whatever their numbers", RELEASE_1},
    [SIDE] = {"side", 0, "1|2", "which of two unrelated sides in one file to read", RELEASE_1},
    [REGISTERS] = {"registers", 0, NULL, "read a .dat's registers, and not its program", RELEASE_1},
    [HELP] = {"help", 'h', NULL, "show this help", RELEASE_1},
    [VERSION] = {"version", 0, NULL, "show the version", RELEASE_1},
};

enum { MOST_OPTIONS = 32, FIRST_LONG_VALUE = 256, HELP_COLUMN = 25 };

static const char *command_name = "k67";

void cli_usage_error(const char *format, ...) {
    Buffer raw = {0}, message = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&raw, format, arguments);
    va_end(arguments);
    utf8_put_printable(&message, buffer_text(&raw));
    fprintf(stderr, "%s: %s\nTry '%s --help'.\n", command_name, buffer_text(&message),
            command_name);
    buffer_free(&raw);
    buffer_free(&message);
    exit(EXIT_BAD_USAGE);
}

int cli_choice(const Option *option, const char *argument) {
    int index = word_choice(word_of(argument), option->argument);
    if (index < 0)
        cli_usage_error("--%s takes %s, not '%s'", option->name, option->argument, argument);
    return index;
}

uint64_t cli_count(const Option *option, const char *argument) {
    int64_t count;
    if (!word_to_number(word_of(argument), 10, &count))
        cli_usage_error("--%s takes a whole number, not '%s'", option->name, argument);
    return (uint64_t)count;
}

static void put_options(Buffer *out, const Option *options, int count) {
    for (const Option *option = options; option < options + count; option++) {
        size_t start = out->length;
        buffer_put(out, "  ");
        if (option->letter)
            buffer_printf(out, "-%c%s", option->letter, option->name ? ", " : "");
        if (option->name)
            buffer_printf(out, "--%s", option->name);
        if (option->argument)
            buffer_printf(out, " %s", option->argument);
        int width = (int)(out->length - start);
        if (width >= HELP_COLUMN)
            buffer_printf(out, "\n%*s", HELP_COLUMN, "");
        buffer_repeat(out, ' ', HELP_COLUMN - width);
        buffer_printf(out, "%s\n", option->help);
    }
}

static void put_help(Buffer *out, const Command *command) {
    buffer_printf(out,
                  "%s\nA PROGRAM is source, a pasted listing or a card file; - is standard input.\n"
                  "\nOptions:\n",
                  command->usage);
    put_options(out, command->options, command->option_count);
    put_options(out, SHARED + HELP, COUNT_OF(SHARED) - HELP);
    buffer_put(out, "\nWhen a file can be read in more than one way:\n");
    put_options(out, SHARED, HELP);
    if (command->more_help)
        command->more_help(out);
    buffer_printf(out, "\nExamples:\n%s", command->examples);
}

__attribute__((noreturn)) static void answer(const Command *command, SharedOption question) {
    Buffer out = {0};
    if (question == HELP)
        put_help(&out, command);
    else
        buffer_printf(&out, "%s %s\n", command->name, K67_VERSION);
    console_print(&out);
    console_finish();
    buffer_free(&out);
    exit(EXIT_SUCCESS);
}

static void take_shared(const Command *command, LoadOptions *load, SharedOption which,
                        const char *argument) {
    const Option *option = &SHARED[which];
    int choice = option->argument ? 1 + cli_choice(option, argument) : 0;
    switch (which) {
    case MODEL: load->listing.model = (Model)choice; break;
    case LAYOUT: load->listing.layout = (Layout)choice; break;
    case TRUST: load->listing.trust = (Trust)choice; break;
    case RENUMBER: load->listing.renumber = true; break;
    case SIDE: load->side = choice; break;
    case REGISTERS: load->registers = true; break;
    case HELP:
    case VERSION: answer(command, which);
    }
}

/* The command's own options, then the shared ones. */
static const Option *option_at(const Command *command, int index) {
    return index < command->option_count ? &command->options[index]
                                         : &SHARED[index - command->option_count];
}

typedef struct {
    struct option names[MOST_OPTIONS + 1];
    char letters[2 * MOST_OPTIONS + 2];
    int count;
} GetoptTables;

static GetoptTables make_tables(const Command *command) {
    GetoptTables tables = {.letters = ":", .count = command->option_count + COUNT_OF(SHARED)};
    struct option *name = tables.names;
    char *letter = tables.letters + 1;
    for (int i = 0; i < tables.count; i++) {
        const Option *option = option_at(command, i);
        if (option->name)
            *name++ =
                (struct option){option->name, option->argument != NULL, NULL, FIRST_LONG_VALUE + i};
        if (option->letter)
            *letter++ = option->letter;
        if (option->letter && option->argument)
            *letter++ = ':';
    }
    return tables;
}

__attribute__((noreturn)) static void refuse_option(const GetoptTables *tables, int value,
                                                    const char *word) {
    if (value == ':')
        cli_usage_error("%s needs a value", word);
    if (optopt >= FIRST_LONG_VALUE)
        cli_usage_error("%.*s takes no value", (int)strcspn(word, "="), word);
    if (optopt)
        cli_usage_error("there is no option -%c", optopt);
    Suggestion suggestion = suggestion_for(word_of(word + strspn(word, "-")));
    for (const struct option *name = tables->names; name->name; name++)
        suggestion_offer(&suggestion, name->name);
    cli_usage_error("there is no option %s%s", word, suggestion.phrase);
}

/* Dying by the signal tells the shell what happened. No output file is half written by then. */
static void on_interrupt(int number) {
    static const char MESSAGE[] = "\ninterrupted\n";
    ssize_t written = write(STDERR_FILENO, MESSAGE, sizeof MESSAGE - 1);
    (void)written;
    signal(number, SIG_DFL);
    raise(number);
}

/* A closed pipe and a file-size limit become failed writes, which are reported. */
static void set_signals(void) {
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    if (signal(SIGINT, on_interrupt) == SIG_IGN)
        signal(SIGINT, SIG_IGN);
}

void cli_start(Invocation *invocation, const Command *command, int argc, char **argv,
               void *settings) {
    *invocation =
        (Invocation){.disk = disk_new(),
                     .report = console_report(),
                     .loader = {.files = &invocation->disk.files, .report = &invocation->report}};
    GetoptTables tables = make_tables(command);
    command_name = command->name;
    set_signals();
    for (int value; (value = getopt_long(argc, argv, tables.letters, tables.names, NULL)) != -1;) {
        int index = 0;
        while (index < tables.count && value != FIRST_LONG_VALUE + index &&
               value != option_at(command, index)->letter)
            index++;
        if (index == tables.count)
            refuse_option(&tables, value, argv[optind - 1]);
        if (index < command->option_count)
            command->take_option(settings, index, optarg);
        else
            take_shared(command, &invocation->loader.options,
                        (SharedOption)(index - command->option_count), optarg);
    }
    invocation->operands = (const char **)argv + optind;
    invocation->operand_count = argc - optind;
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
