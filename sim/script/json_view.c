/* --json: the state after each script line that does something, a line apiece. */
#include "sim/script/views.h"

#include "asm/base/console.h"

#include <inttypes.h>
#include <stdio.h>

/* `text` is UTF-8 with no control character but perhaps a tab. */
static void put_string(Buffer *out, const char *text) {
    buffer_char(out, '"');
    for (; *text; text++) {
        if (*text == '"' || *text == '\\')
            buffer_char(out, '\\');
        buffer_char(out, (char)(*text == '\t' ? ' ' : *text));
    }
    buffer_char(out, '"');
}

static void put_key(Buffer *out, const char *key) {
    buffer_put(out, ",\"");
    buffer_put(out, key);
    buffer_put(out, "\":");
}

/* For text that needs no escapes. */
static void put_plain(Buffer *out, const char *before, const char *text) {
    buffer_put(out, before);
    buffer_char(out, '"');
    buffer_put(out, text);
    buffer_char(out, '"');
}

static void put_field(Buffer *out, const char *key, const char *text) {
    put_key(out, key);
    put_plain(out, "", text);
}

/* `shown` comes first, for it is written while the line runs. */
static void on_begun(void *context, const ScriptLine *line) {
    ScriptPrinter *printer = context;
    printer->rows = 0;
    if (line->action.length)
        buffer_printf(&printer->out, "{\"line\":%d,\"shown\":[", line->place.line);
}

static void on_shown(void *context, const Session *session) {
    ScriptPrinter *printer = context;
    put_plain(&printer->out, printer->rows ? "," : "", machine_display(&session->machine).text);
    printer->rows = 1;
    console_print(&printer->out);
}

/* Standard output holds only JSON. */
static void on_stepped(void *context, const Session *session, int n) {
    (void)context;
    Buffer line = {0};
    trace_put(&line, session, n);
    fputs(buffer_text(&line), stderr);
    buffer_free(&line);
}

static void on_said(void *context, const char *line) {
    ScriptPrinter *printer = context;
    buffer_separate(&printer->notes, ",");
    put_string(&printer->notes, line);
}

static void put_numbers(Buffer *out, const Machine *machine) {
    static const char *const STACK[] = {"x", "y", "z", "t", "lastx"}; /* from CELL_X on */
    for (int cell = CELL_X; cell < CELL_COUNT; cell++)
        put_field(out, STACK[cell - CELL_X], machine_cell_text(machine, cell).text);
    put_key(out, "registers");
    for (int n = 0; n < REGISTER_COUNT; n++)
        put_plain(out, n ? "," : "[", machine_cell_text(machine, n).text);
    buffer_char(out, ']');
}

static void put_control(Buffer *out, const Machine *machine) {
    put_key(out, "flags");
    for (int flag = 0; flag < FLAG_COUNT; flag++) {
        buffer_put(out, flag ? "," : "[");
        buffer_put(out, machine->modes.flags[flag] ? "true" : "false");
    }
    buffer_printf(out, "],\"step\":%d,\"returns\":[", machine->pointer);
    for (int i = 0; i < machine->call_count; i++)
        buffer_printf(out, "%s%d", i ? "," : "", step_after(machine->calls[i]));
    buffer_printf(out, "],\"digits\":%d", machine->modes.digits);
    put_field(out, "angle", angle_name(machine->modes.angle));
    put_field(out, "format", format_name(machine->modes.format));
    put_field(out, "program", program_hex(&machine->program).text);
}

static void on_ended(void *context, const Session *session, const Played *played) {
    ScriptPrinter *printer = context;
    Buffer *out = &printer->out;
    uint64_t milliseconds = (played->microseconds + 500) / 1000;
    if (!played->line->action.length)
        return;
    buffer_char(out, ']');
    put_field(out, "display", machine_display(&session->machine).text);
    put_numbers(out, &session->machine);
    put_control(out, &session->machine);
    buffer_printf(
        out, ",\"steps\":%" PRIu64 ",\"seconds\":%" PRIu64 ".%03" PRIu64 ",\"notes\":[%s]}\n",
        played->steps, milliseconds / 1000, milliseconds % 1000, buffer_text(&printer->notes));
    buffer_truncate(&printer->notes, 0);
    console_print(out);
}

View json_view(ScriptPrinter *printer) {
    return (View){.observer = {.context = printer,
                               .shown = on_shown,
                               .stepped = printer->with_trace ? on_stepped : NULL,
                               .said = on_said},
                  .begun = on_begun,
                  .ended = on_ended};
}
