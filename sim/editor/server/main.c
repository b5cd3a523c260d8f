/* k67lsp: the language server for .k67, on standard input and output. */
#include "asm/base/command.h"
#include "asm/base/disk.h"
#include "sim/editor/server/server.h"

#include <stdlib.h>

static const Option OPTIONS[] = {
    {"stdio", 0, NULL, "changes nothing; some editors always give it", RELEASE_2},
};

static void take_option(void *settings, int index, const char *argument) {
    (void)settings;
    (void)index;
    (void)argument;
}

static const Command COMMAND = {
    .name = "k67lsp",
    .usage =
        "Usage: k67lsp\n"
        "Checks and runs HP-67 source as you type it. Your editor starts this, and talks to it\n"
        "by the Language Server Protocol on standard input and output.",
    .options = OPTIONS,
    .option_count = COUNT_OF(OPTIONS),
    .take_option = take_option,
};

int main(int argc, char **argv) {
    if (command_start(&COMMAND, NULL, NULL, argc, argv).count)
        cli_usage_error("it takes no file; the editor sends it the text");
    Disk disk = disk_new();
    const char *fault = server_run(stdin, stdout, &disk.files);
    disk_free(&disk);
    if (fault)
        fprintf(stderr, "k67lsp: %s\n", fault);
    return fault ? EXIT_BAD_INPUT : EXIT_SUCCESS;
}
