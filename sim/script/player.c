/* Playing key scripts and a source's examples on a session. */
#include "sim/script/player.h"

#include "sim/script/directives.h"
#include "sim/session/describe.h"

#include <inttypes.h>

Player player_new(Session *session, View view) {
    session->observer = view.observer;
    return (Player){.session = session, .view = view};
}

void player_free(Player *player) {
    session_free(player->session);
    script_keys_free(&player->keys);
    sequence_clear(&player->sequence);
}

static Report *report_of(const Player *player) {
    return player->session->loader.report;
}

/* While a line is played the player stands between the session and the view. */
static void on_shown(void *context, const Session *session) {
    Player *player = context;
    const View *view = &player->view;
    Passing passing = passing_of(&session->machine);
    sequence_see(&player->sequence, &passing, report_of(player));
    if (view->observer.shown)
        view->observer.shown(view->observer.context, session);
    if (view->passed)
        view->passed(view->observer.context, session, &passing);
}

static const Observer *observer_behind(const void *player) {
    return &((const Player *)player)->view.observer;
}

static void on_stepped(void *player, const Session *session, int n) {
    observer_behind(player)->stepped(observer_behind(player)->context, session, n);
}

static void on_said(void *player, const char *line) {
    observer_behind(player)->said(observer_behind(player)->context, line);
}

static void on_applied(void *player, Event event) {
    observer_behind(player)->applied(observer_behind(player)->context, event);
}

static void on_switched_on(void *player) {
    observer_behind(player)->switched_on(observer_behind(player)->context);
}

static void on_fed(void *player, const Unit *card) {
    observer_behind(player)->fed(observer_behind(player)->context, card);
}

static void on_rewound(void *player, RewindUnit unit, uint64_t count) {
    observer_behind(player)->rewound(observer_behind(player)->context, unit, count);
}

/* The player listens for displays that pass, and hands on every other call of an Observer. */
static Observer observer_between(Player *player) {
    Observer observer = player->view.observer;
    if (!player->view.passed && !player->sequence.awaited.count)
        return observer;
    return (Observer){.context = player,
                      .shown = on_shown,
                      .stepped = observer.stepped ? on_stepped : NULL,
                      .said = observer.said ? on_said : NULL,
                      .applied = observer.applied ? on_applied : NULL,
                      .switched_on = observer.switched_on ? on_switched_on : NULL,
                      .fed = observer.fed ? on_fed : NULL,
                      .rewound = observer.rewound ? on_rewound : NULL};
}

/* Also reads the line's keys into `player->keys`. False after reporting. */
static bool check_form(Player *player, const ScriptLine *line, Place result_place) {
    script_keys_clear(&player->keys);
    if (line->expected.text && !line->expected.length)
        return report_error(report_of(player), result_place, "expected a display after =>");
    if (line->is_directive)
        return script_run_directive(NULL, line, report_of(player));
    Keyboard keyboard = keyboard_of(player->session, player->last_key);
    if (player->stopped)
        keyboard.machine = NULL;
    return player->missed_a_card ||
           script_keys_read(&player->keys, line, keyboard, report_of(player));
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

static bool act(Player *player, const ScriptLine *line, Buffer *instruction) {
    Session *session = player->session;
    session->script_line = script_place(line, line->action);
    if (line->is_directive) {
        player->last_key = KEY67_NONE;
        if (!script_run_and_word(session, line, instruction))
            return false;
    }
    while (!session->over_limit) {
        Key key = script_keys_next(&player->keys, &session->machine);
        if (!key)
            break;
        player->last_key = key;
        session_press(session, key);
    }
    if (player->keys.problem)
        return report_error(report_of(player), script_place(line, line->action), "%s",
                            player->keys.problem);
    return !session->over_limit || report_limit(player, line);
}

static void check_displays(Player *player, const ScriptLine *line, Place result_place) {
    sequence_check_all_seen(&player->sequence, report_of(player));
    player->expectations += sequence_expectations(&player->sequence);
    if (!line->expected.text)
        return;
    Display display = machine_display(&player->session->machine);
    player->expectations++;
    if (!script_display_is(display, line->expected))
        report_error(report_of(player), result_place, "expected '%.*s', but the display shows '%s'",
                     WORD_ARG(line->expected), describe_display(display).text);
}

static void play_sound_line(Player *player, const ScriptLine *line) {
    Session *session = player->session;
    const View *view = &player->view;
    uint64_t steps = session->steps_run, microseconds = session->microseconds;
    Buffer instruction = {0};
    if (view->begun)
        view->begun(view->observer.context, line);
    session->observer = observer_between(player);
    player->stopped = !act(player, line, &instruction);
    session->observer = view->observer;
    Played played = {.line = line,
                     .keys = &player->keys.pressed,
                     .steps = session->steps_run - steps,
                     .microseconds = session->microseconds - microseconds,
                     .instruction = instruction.length ? buffer_text(&instruction) : NULL};
    if (view->ended)
        view->ended(view->observer.context, session, &played);
    buffer_free(&instruction);
}

static bool reads_card(const ScriptLine *line) {
    Word rest = line->action;
    const ScriptDirective *directive = script_directive_named(word_take(&rest));
    return directive && (directive->run == do_load || directive->run == do_card);
}

static void play(Player *player, const ScriptLine *line, Place result_place) {
    if (!check_form(player, line, result_place))
        player->stopped = true;
    if (!player->stopped)
        play_sound_line(player, line);
    if (!player->stopped)
        check_displays(player, line, result_place);
    else if (reads_card(line))
        player->missed_a_card = true;
}

void player_finish(Player *player) {
    PassingSequence *sequence = &player->sequence;
    if (sequence->awaited.count)
        play(player, &sequence->line, sequence->result_place);
    sequence_clear(sequence);
}

void player_refuse_line(Player *player, Place place, const char *cause) {
    player_finish(player);
    player->stopped = true;
    report_error(report_of(player), place, "%s", cause);
}

static void add_to_sequence(Player *player, const ScriptLine *line) {
    Place place = script_place(line, line->passing);
    if (!line->action.length && !player->sequence.awaited.count) {
        player_refuse_line(player, place, "the first ~> goes on the line of the keys that show it");
    } else if (!sequence_add(&player->sequence, line->place)) {
        sequence_clear(&player->sequence);
        player_refuse_line(player, place, "one line's keys can have at most 1000 of ~>");
    } else if (line->expected.text) {
        player_finish(player);
    }
}

void player_play_line(Player *player, Place place) {
    ScriptLine line = script_line_split(place);
    bool has_arrow = line.passing.length || line.expected.text;
    if (line.action.length || (!has_arrow && line.description.length))
        player_finish(player);
    bool is_waiting = player->sequence.awaited.count;
    if (line.passing.length || (is_waiting && has_arrow))
        add_to_sequence(player, &line);
    else if (!is_waiting)
        play(player, &line, script_place(&line, line.expected));
}

/* With its .end missing, an example takes in all that follows, up to the next one's .end. */
static bool check_end(Player *player, const Text *text, const Part *example) {
    for (int line = example->place.line + 1; line < example->end_line; line++) {
        Word rest = text->lines.items[line - 1], first = word_take(&rest);
        if (word_choice(first, ".example|.plot") >= 0)
            return report_error(report_of(player), place_in_text(text, first),
                                "the example on line %d needs a .end before this",
                                example->place.line);
    }
    return true;
}

void player_play_example(Player *player, const Unit *unit, const Part *example) {
    if (!check_end(player, &unit->text, example)) {
        player->stopped = true;
        return;
    }
    for (int line = example->place.line + 1; line < example->end_line; line++) {
        Place place = {
            .path = unit->text.path, .line = line, .text = unit->text.lines.items[line - 1]};
        if (place.text.length > SCRIPT_LINE_LIMIT)
            player_refuse_line(player, place, LINE_TOO_LONG_CAUSE);
        else if (!report_is_full(report_of(player)))
            player_play_line(player, place);
    }
    player_finish(player);
}
