/* Standard output and standard error. */
#include "asm/base/console.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void print_diagnostics(const Report *report) {
    Buffer text = {0};
    for (int i = 0; i < report->diagnostics.count; i++) {
        diagnostic_put_headline(&text, &report->diagnostics.items[i]);
        buffer_char(&text, '\n');
        diagnostic_put_excerpt(&text, &report->diagnostics.items[i]);
    }
    if (report->unshown)
        buffer_printf(&text, "... and %d more\n", report->unshown);
    fflush(stdout);
    fputs(buffer_text(&text), stderr);
    buffer_free(&text);
}

Report console_report(void) {
    return (Report){.deliver = print_diagnostics};
}

static void check_standard_output(void) {
    if (!ferror(stdout))
        return;
    fprintf(stderr, "error: cannot write to standard output: %s\n", strerror(errno));
    exit(EXIT_FAILURE);
}

void console_write(const Buffer *text) {
    check_standard_output();
    fwrite(buffer_text(text), 1, text->length, stdout);
    check_standard_output();
}

void console_print(Buffer *text) {
    console_write(text);
    buffer_truncate(text, 0);
}

void console_finish(void) {
    fflush(stdout);
    check_standard_output();
}
