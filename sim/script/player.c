/* Playing key scripts and a source's examples on a session. */
#include "sim/script/player.h"

#include "sim/script/directives.h"
#include "sim/session/describe.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>

enum { MOST_ERRORS_AFTER_STOP = 20 };

Player player_new(Session *session, View view) {
    session->observer = view.observer;
    return (Player){.session = session, .view = view};
}

void player_free(Player *player) {
    session_free(player->session);
    buffer_free(&player->keys);
}

static Report *report_of(const Player *player) {
    return player->session->loader.report;
}

static bool check_form(Player *player, const ScriptLine *line) {
    buffer_truncate(&player->keys, 0);
    if (line->expected.text && !line->expected.length)
        return report_error(report_of(player), script_place(line, line->expected),
                            "expected a display after =>");
    return line->is_directive
               ? script_run_directive(NULL, line, report_of(player))
               : script_line_keys(line, player->last_key, &player->keys, report_of(player));
}

static bool report_limit(const Player *player, const ScriptLine *line) {
    Session *session = player->session;
    Buffer step = {0};
    describe_step(&step, session_source(session), &session->machine.program,
                  session->machine.pointer);
    report_error(report_of(player), script_place(line, line->action),
                 "the program was still running after %" PRIu64 " steps, before step %s; "
                 "--max-steps sets the limit",
                 session->max_steps, buffer_text(&step));
    buffer_free(&step);
    return false;
}

static bool act(Player *player, const ScriptLine *line) {
    Session *session = player->session;
    if (line->is_directive) {
        player->last_key = KEY67_NONE;
        if (!script_run_directive(session, line, report_of(player)))
            return false;
    }
    for (size_t i = 0; i < player->keys.length && !session->over_limit; i++) {
        player->last_key = (Key)player->keys.data[i];
        session_press(session, player->last_key);
    }
    return !session->over_limit || report_limit(player, line);
}

static void check_expectation(Player *player, const ScriptLine *line) {
    Display display = machine_display(&player->session->machine);
    player->expectations++;
    if (!script_line_expects(line, display))
        report_error(report_of(player), script_place(line, line->expected),
                     "expected '%.*s', but the display shows '%s'", WORD_ARG(line->expected),
                     describe_display(display).text);
}

void player_play_line(Player *player, Place place) {
    const Session *session = player->session;
    const View *view = &player->view;
    ScriptLine line = script_line_split(place);
    if (!check_form(player, &line) || player->stopped) {
        player->stopped = true;
        return;
    }
    Played played = {&line, &player->keys, session->steps_run, session->microseconds};
    if (view->begun)
        view->begun(view->observer.context, &line);
    player->stopped = !act(player, &line);
    played.steps = session->steps_run - played.steps;
    played.microseconds = session->microseconds - played.microseconds;
    view->ended(view->observer.context, session, &played);
    if (line.expected.text && !player->stopped)
        check_expectation(player, &line);
}

static void report_unreadable(Player *player, Place place, LineStatus status) {
    player->stopped = true;
    report_error(report_of(player), place, "%s",
                 status == LINE_TOO_LONG   ? "this line is longer than the limit of 64 KiB"
                 : status == LINE_NOT_TEXT ? "this is no key script: it is not text"
                                           : strerror(errno));
}

void player_play_stream(Player *player, int descriptor, const char *path) {
    Report *report = report_of(player);
    LineReader reader = lines_from_stream(descriptor, SCRIPT_LINE_LIMIT);
    Place place = {.path = path};
    LineStatus status = LINE_READ;
    for (int excess = 0; status == LINE_READ && excess < MOST_ERRORS_AFTER_STOP;) {
        int errors = report->errors;
        status = lines_read(&reader);
        place.line = reader.number;
        place.text = (Word){buffer_text(&reader.line), (int)reader.line.length};
        if (status == LINE_READ)
            player_play_line(player, place);
        else if (status != LINE_END)
            report_unreadable(player, place, status);
        excess += player->stopped ? report->errors - errors : 0;
        report_flush(report);
    }
    lines_close(&reader);
}

void player_play_example(Player *player, const Unit *unit, const Part *example) {
    for (int line = example->place.line + 1; line < example->end_line; line++) {
        Place place = {
            .path = unit->text.path, .line = line, .text = unit->text.lines.items[line - 1]};
        if (place.text.length > SCRIPT_LINE_LIMIT)
            report_unreadable(player, place, LINE_TOO_LONG);
        else if (!report_is_full(report_of(player)))
            player_play_line(player, place);
    }
}
