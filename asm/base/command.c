/* What every command does. */
#include "asm/base/command.h"

#include "asm/base/console.h"
#include "asm/base/utf8.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

/* The options that every command answers at once, and then ends. */
enum { HELP, VERSION };

static const Option QUESTIONS[] = {
    [HELP] = {"help", 'h', NULL, "show this help", RELEASE_1},
    [VERSION] = {"version", 0, NULL, "show the version", RELEASE_1},
};

enum { TABLE_OWN, TABLE_QUESTIONS, TABLE_SHARED, TABLE_COUNT };

typedef struct {
    const Command *command;
    const SharedOptions *shared;
    OptionTable tables[TABLE_COUNT];
} CommandLine;

static const char *command_name = "k67";

__attribute__((noreturn)) static void exit_for_usage(Buffer *fault) {
    Buffer message = {0};
    utf8_put_printable(&message, buffer_text(fault));
    fprintf(stderr, "%s: %s\nTry '%s --help'.\n", command_name, buffer_text(&message),
            command_name);
    buffer_free(fault);
    buffer_free(&message);
    exit(EXIT_BAD_USAGE);
}

void cli_usage_error(const char *format, ...) {
    Buffer fault = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&fault, format, arguments);
    va_end(arguments);
    exit_for_usage(&fault);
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

static void put_help(Buffer *out, const CommandLine *line) {
    const Command *command = line->command;
    buffer_printf(out, "%s\n", command->usage);
    if (line->shared)
        buffer_printf(out, "%s\n", line->shared->usage);
    buffer_put(out, "\nOptions:\n");
    options_describe(out, &line->tables[TABLE_OWN]);
    options_describe(out, &line->tables[TABLE_QUESTIONS]);
    if (line->shared)
        buffer_printf(out, "\n%s:\n", line->shared->heading);
    options_describe(out, &line->tables[TABLE_SHARED]);
    if (command->more_help)
        command->more_help(out);
    if (command->examples)
        buffer_printf(out, "\nExamples:\n%s", command->examples);
}

__attribute__((noreturn)) static void answer(void *line, int question, const char *argument) {
    (void)argument;
    Buffer out = {0};
    if (question == HELP)
        put_help(&out, line);
    else
        buffer_printf(&out, "%s %s\n", command_name, K67_VERSION);
    console_print(&out);
    console_finish();
    buffer_free(&out);
    exit(EXIT_SUCCESS);
}

/* Dying by the signal tells the shell what happened. No output file can be half written, because
   output.c holds the signal back while it writes. */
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

Operands command_start(const Command *command, void *settings, const SharedOptions *shared,
                       int argc, char **argv) {
    command_name = command->name;
    set_signals();
    CommandLine line = {.command = command, .shared = shared};
    line.tables[TABLE_OWN] =
        (OptionTable){command->options, command->option_count, command->take_option, settings};
    line.tables[TABLE_QUESTIONS] = (OptionTable){QUESTIONS, COUNT_OF(QUESTIONS), answer, &line};
    if (shared)
        line.tables[TABLE_SHARED] = shared->table;
    Buffer fault = {0};
    Operands operands = options_read(line.tables, TABLE_COUNT, argc, argv, &fault);
    if (fault.length)
        exit_for_usage(&fault);
    return operands;
}
