/* The terminal calculator's main loop, which runs the machine by the clock between keys. */
#include "sim/ui/calculator.h"

#include "sim/script/directives.h"
#include "sim/ui/app.h"

#include <string.h>
#include <time.h>

enum { STEPS_A_FRAME = 200000, BLINK_MILLISECONDS = 100, IDLE_MILLISECONDS = 500 };

int64_t app_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000000 + now.tv_nsec / 1000;
}

void app_say(void *app, const char *line) {
    buffer_printf(&((App *)app)->messages, "%s\n", line);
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

/* Call after anything is done to the machine. Each key starts a pause afresh. */
static void set_due(App *app, uint64_t microseconds_before) {
    const Session *session = app->session;
    int64_t taken = app->real_speed ? (int64_t)(session->microseconds - microseconds_before) : 0;
    if (machine_is_showing(&session->machine))
        taken = INT64_C(1000) * machine_showing_milliseconds(&session->machine);
    app->due = app_now() + taken;
    recorder_look(&app->recorder, session);
}

void app_press(App *app, Key key) {
    uint64_t before = app->session->microseconds;
    recorder_key(&app->recorder, app->session, key);
    session_press(app->session, key);
    set_due(app, before);
}

static bool only_looks(Word action) {
    Word name = word_take(&action);
    return word_is(name, ".show") || word_is(name, ".where") || word_is(name, ".help") ||
           word_is(name, ".save");
}

static void run_directive(App *app, const ScriptLine *line) {
    uint64_t before = app->session->microseconds;
    bool recorded = !only_looks(line->action) &&
                    !(word_is(line->action, ".undo") && recorder_undo(&app->recorder));
    if (recorded)
        recorder_directive(&app->recorder, app->session, word_copy(&app->arena, line->action));
    if (!script_run_directive(app->session, line, &app->report) && recorded)
        recorder_drop(&app->recorder);
    set_due(app, before);
}

static void press_queued_key(App *app) {
    if (app->queue_next < app->queue.length)
        app_press(app, (Key)app->queue.data[app->queue_next++]);
}

void app_run_line(App *app, const char *text) {
    ScriptLine line = script_line_split((Place){.path = "", .text = word_of(text)});
    buffer_truncate(&app->queue, app->queue_next = 0);
    if (line.is_directive)
        run_directive(app, &line);
    else if (script_line_keys(&line, KEY67_NONE, &app->queue, &app->report))
        press_queued_key(app);
    else
        buffer_truncate(&app->queue, 0);
    app_hear_report(app);
}

static bool is_busy(const App *app) {
    return session_is_running(app->session) || machine_is_showing(&app->session->machine);
}

/* Does whatever the clock has made due. */
static void tick(App *app) {
    Session *session = app->session;
    uint64_t before = session->microseconds;
    while (!is_busy(app) && app->queue_next < app->queue.length)
        press_queued_key(app);
    if (!is_busy(app) || app_now() < app->due)
        return;
    if (machine_is_showing(&session->machine)) {
        recorder_wait(&app->recorder, session);
        session_lapse(session);
    }
    session_advance(session, app->real_speed ? 1 : STEPS_A_FRAME);
    set_due(app, before);
}

static int milliseconds_to_wait(const App *app) {
    if (!is_busy(app))
        return app->queue_next < app->queue.length ? 0 : IDLE_MILLISECONDS;
    int64_t left = (app->due - app_now() + 999) / 1000;
    return left < 0 ? 0 : left < BLINK_MILLISECONDS ? (int)left : BLINK_MILLISECONDS;
}

void calculator_run(const Unit *unit, Paths paths, Loader loader, bool real_speed) {
    if (!screen_open()) {
        report_error(loader.report, (Place){0},
                     "this terminal cannot show the calculator; check TERM, or give --keys or -e");
        return;
    }
    App app = {.paths = paths, .real_speed = real_speed};
    loader.report = &app.report;
    app.session = session_new(unit, loader);
    app.session->paced = true;
    app.session->observer = (Observer){.context = &app, .said = app_say};
    while (!app.leaving) {
        tick(&app);
        app_draw(&app);
        app_take_input(&app, screen_wait(milliseconds_to_wait(&app)));
    }
    screen_close();
    session_free(app.session);
    buffer_free(&app.queue);
    buffer_free(&app.messages);
    buffer_free(&app.prompt.text);
    arena_free(&app.recorder.arena);
    arena_free(&app.arena);
}
