/* The plain output: a table of keys and displays, with the trace between its rows. */
#include "sim/script/views.h"

#include "asm/base/console.h"
#include "asm/base/subscript.h"
#include "asm/base/utf8.h"
#include "sim/session/describe.h"

enum { KEYS_WIDTH = 32, TIME_WIDTH = 9, TRACE_STEP_WIDTH = 24, TRACE_LINE_WIDTH = 9 };

void printer_free(ScriptPrinter *printer) {
    buffer_free(&printer->out);
    buffer_free(&printer->notes);
}

/* Only a step of an included file needs the file's name. */
static void put_source_line(Buffer *out, const CodeStep *step) {
    Buffer line = {0};
    if (step->is_included && step->place.line)
        describe_line(&line, step->place);
    else if (step->place.line)
        buffer_printf(&line, "line %d", step->place.line);
    if (line.length) {
        buffer_char(out, ' ');
        utf8_put_padded(out, buffer_text(&line), TRACE_LINE_WIDTH);
    }
    buffer_free(&line);
}

void trace_put(Buffer *out, const Session *session, int n) {
    const Unit *source = session_source(session);
    Buffer step = {0};
    describe_step_name(&step, source, &session->machine.program, n);
    buffer_printf(out, "  %03d ", n);
    utf8_put_padded(out, buffer_text(&step), TRACE_STEP_WIDTH);
    if (source)
        put_source_line(out, &source->code.steps[n]);
    for (int cell = CELL_X; cell <= CELL_T; cell++)
        buffer_printf(out, " %s %-13s", cell_name(cell),
                      describe_value(cell_value(&session->machine, cell)).text);
    buffer_end_line(out);
    buffer_free(&step);
}

/* The keys stand on the line's first row. */
static void begin_row(ScriptPrinter *printer) {
    Buffer *out = &printer->out, keys = {0};
    if (!printer->has_head) {
        buffer_printf(out, "%-*s  %-*s%*s", KEYS_WIDTH, "Keys", DISPLAY_WIDTH, " Display",
                      printer->with_time ? TIME_WIDTH + 2 : 0, printer->with_time ? "Time" : "");
        buffer_end_line(out);
        printer->has_head = true;
    }
    if (!printer->rows)
        buffer_squeeze(&keys, printer->line->action);
    printer->rows++;
    utf8_put_padded(out, buffer_text(&keys), KEYS_WIDTH);
    if (utf8_width(buffer_text(&keys)) > KEYS_WIDTH)
        buffer_printf(out, "\n%*s", KEYS_WIDTH, "");
    buffer_free(&keys);
}

static void end_row(ScriptPrinter *printer) {
    buffer_end_line(&printer->out);
    console_print(&printer->out);
}

static void on_begun(void *context, const ScriptLine *line) {
    ScriptPrinter *printer = context;
    printer->line = line;
    printer->rows = 0;
}

static void on_passed(void *context, const Session *session, const Passing *passing) {
    (void)session;
    ScriptPrinter *printer = context;
    begin_row(printer);
    buffer_printf(&printer->out, "  %s  (%s)  ", passing->display.text,
                  STEPS[step_code(passing->by, 0)].name);
    subscript_put_flat(&printer->out, passing->description);
    end_row(printer);
}

static void on_stepped(void *context, const Session *session, int n) {
    ScriptPrinter *printer = context;
    if (!printer->rows) {
        begin_row(printer);
        end_row(printer);
    }
    trace_put(&printer->out, session, n);
    console_print(&printer->out);
}

/* Kept until the line's own row is written. */
static void on_said(void *context, const char *line) {
    ScriptPrinter *printer = context;
    enum { MOST_KEPT = 1 << 16 };
    buffer_printf(&printer->notes, "    %s\n", line);
    if (printer->notes.length > MOST_KEPT)
        console_print(&printer->notes);
}

static void on_ended(void *context, const Session *session, const Played *played) {
    ScriptPrinter *printer = context;
    Buffer *out = &printer->out;
    Word description = played->line->description;
    if (!played->line->action.length)
        return;
    begin_row(printer);
    buffer_printf(out, "  %s", machine_display(&session->machine).text);
    if (printer->with_time)
        buffer_printf(out, "  %*s", TIME_WIDTH,
                      played->microseconds ? describe_time(played->microseconds).text : "");
    buffer_put(out, "  ");
    subscript_put_flat(out, description);
    end_row(printer);
    console_print(&printer->notes);
}

View table_view(ScriptPrinter *printer) {
    Observer observer = {
        .context = printer, .stepped = printer->with_trace ? on_stepped : NULL, .said = on_said};
    return (View){.observer = observer, .begun = on_begun, .ended = on_ended, .passed = on_passed};
}
