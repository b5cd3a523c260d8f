/* What a session tells its observer in words. */
#include "sim/session/describe.h"
#include "sim/session/internal.h"

void session_say(const Session *session, const char *format, ...) {
    if (!session->observer.said)
        return;
    Buffer line = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&line, format, arguments);
    va_end(arguments);
    session->observer.said(session->observer.context, buffer_text(&line));
    buffer_free(&line);
}

void session_say_step(const Session *session, const char *prefix, int n) {
    Buffer step = {0};
    describe_step(&step, session_source(session), &session->machine.program, n);
    session_say(session, "%s step %s", prefix, buffer_text(&step));
    buffer_free(&step);
}

void say_fault(const Session *session, bool in_program) {
    Buffer text = {0};
    if (in_program)
        describe_fault(&text, session_source(session), &session->machine);
    else
        buffer_put(&text, fault_description(session->machine.fault));
    session_say(session, "Error: %s", buffer_text(&text));
    buffer_free(&text);
}

/* The warning goes to the report if there is one, and otherwise to the observer. */
void warn_of_raw_number(Session *session, int step) {
    const RawCells *raw = &session->machine.raw;
    if (session->warned_of_raw)
        return;
    session->warned_of_raw = true;
    Buffer text = {0};
    buffer_printf(&text, "%s is no ordinary number, so '%s'", raw_text(raw->used_digits).text,
                  STEPS[raw->used_by_code].name);
    if (step)
        buffer_printf(&text, " at step %03d", step);
    buffer_printf(&text, " used the nearest one, %s; a real HP-67 may give another result",
                  describe_number(number_of_digits(raw->used_digits)).text);
    Place place =
        step && session->source ? unit_place(session->source, step) : session->script_line;
    if (session->loader.report)
        report_warning(session->loader.report, place, "%s", buffer_text(&text));
    else
        session_say(session, "warning: %s", buffer_text(&text));
    buffer_free(&text);
}
