/* The terminal calculator's state, and its clock. */
#include "sim/ui/app.h"

#include "sim/script/directives.h"

#include <time.h>

enum { STEPS_A_FRAME = 200000, BLINK_MILLISECONDS = 100, IDLE_MILLISECONDS = 500 };

void app_say(App *app, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&app->messages, format, arguments);
    va_end(arguments);
    buffer_char(&app->messages, '\n');
}

static void on_said(void *app, const char *line) {
    app_say(app, "%s", line);
}

void app_start(App *app, const Unit *unit, const Unit *data, Loader loader, const Inputs *inputs) {
    app->files = guarded_files_new(loader.files, inputs);
    loader.files = &app->files.guard.files;
    loader.report = &app->report;
    app->session = session_new(unit, loader);
    app->session->paced = true;
    app->session->observer = (Observer){.context = app, .said = on_said};
    session_read_data(app->session, data);
    app->earlier = app->session->machine;
}

void app_free(App *app) {
    session_free(app->session);
    report_clear(&app->report);
    prompt_free(&app->prompt);
    script_keys_free(&app->queue);
    buffer_free(&app->messages);
    arena_free(&app->arena);
}

int64_t app_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000000 + now.tv_nsec / 1000;
}

void app_ask(App *app, PromptQuestion question) {
    app->question = question;
    prompt_clear(&app->prompt);
}

void app_hear_report(App *app) {
    for (int i = 0; i < app->report.diagnostics.count; i++) {
        Diagnostic diagnostic = app->report.diagnostics.items[i];
        if (diagnostic.place.path && !diagnostic.place.path[0])
            diagnostic.place = (Place){0}; /* typed at the prompt */
        diagnostic_put_headline(&app->messages, &diagnostic);
        buffer_char(&app->messages, '\n');
    }
    report_clear(&app->report);
}

uint64_t app_begin_action(App *app) {
    app->earlier = app->session->machine;
    return app->session->microseconds;
}

/* Each key starts a pause afresh. */
void app_end_action(App *app, uint64_t begun) {
    const Session *session = app->session;
    int64_t taken = app->real_speed ? (int64_t)(session->microseconds - begun) : 0;
    if (machine_is_showing(&session->machine))
        taken = INT64_C(1000) * machine_showing_milliseconds(&session->machine);
    app->due = app_now() + taken;
    app_hear_report(app);
}

void app_press(App *app, Key key) {
    uint64_t begun = app_begin_action(app);
    session_press(app->session, key);
    app_end_action(app, begun);
}

static bool has_queued_key(const App *app) {
    return script_keys_remain(&app->queue);
}

static void press_queued_key(App *app) {
    uint64_t begun = app->session->microseconds;
    Key key = script_keys_next(&app->queue, &app->session->machine);
    if (key) {
        session_press(app->session, key);
    } else {
        report_error(&app->report, (Place){0}, "%s", app->queue.problem);
        script_keys_clear(&app->queue);
    }
    app_end_action(app, begun);
}

void app_run_line(App *app, const char *text) {
    Word rest = word_of(text);
    const ScriptDirective *directive = script_directive_typed(word_take(&rest));
    if (directive)
        text = arena_printf(&app->arena, "%s%s", directive->name, rest.text);
    ScriptLine line = script_line_split((Place){.path = "", .text = word_of(text)});
    uint64_t begun = app_begin_action(app);
    if (line.is_directive)
        script_run_directive(app->session, &line, &app->report);
    else
        script_keys_read(&app->queue, &line, keyboard_of(app->session, KEY67_NONE), &app->report);
    if (has_queued_key(app))
        press_queued_key(app);
    else
        app_end_action(app, begun);
}

static bool is_busy(const App *app) {
    return session_is_running(app->session) || machine_is_showing(&app->session->machine);
}

static int milliseconds_to_wait(const App *app) {
    if (!is_busy(app))
        return has_queued_key(app) ? 0 : IDLE_MILLISECONDS;
    int64_t left = (app->due - app_now() + 999) / 1000;
    if (left < 0)
        return 0;
    return left < BLINK_MILLISECONDS ? (int)left : BLINK_MILLISECONDS;
}

int app_tick(App *app) {
    Session *session = app->session;
    while (!is_busy(app) && has_queued_key(app))
        press_queued_key(app);
    if (is_busy(app) && app_now() >= app->due) {
        uint64_t begun = session->microseconds;
        if (machine_is_showing(&session->machine))
            session_lapse(session);
        session_advance(session, app->real_speed ? 1 : STEPS_A_FRAME);
        app_end_action(app, begun);
    }
    return milliseconds_to_wait(app);
}
