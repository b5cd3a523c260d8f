/* What each key of the user's keyboard does, and the help that says so. */
#include "sim/ui/actions.h"

#include "sim/script/directives.h"
#include "sim/session/shortcuts.h"
#include "sim/ui/completion.h"
#include "sim/ui/display_box.h"
#include "sim/ui/file_actions.h"
#include "sim/ui/keypad.h"

#include <string.h>

enum { WHEEL_ROWS = 3, ALL_ROWS = 1 << 24 };

static void flip_switch(App *app) {
    uint64_t begun = app_begin_action(app);
    session_set_switch(app->session, !app->session->machine.switch_at_program);
    app_end_action(app, begun);
}

static void resume(App *app, Goal goal) {
    const char *obstacle = session_why_no_step(app->session);
    if (obstacle) {
        app_say(app, "%s", obstacle);
        return;
    }
    uint64_t begun = app_begin_action(app);
    session_resume(app->session, goal, 1);
    app_end_action(app, begun);
}

static void step_into(App *app) {
    resume(app, GOAL_STEPS);
}

static void step_over(App *app) {
    resume(app, GOAL_OVER);
}

static void step_out(App *app) {
    resume(app, GOAL_OUT);
}

static void go_back(App *app, void (*go)(Session *session, uint64_t count)) {
    uint64_t begun = app_begin_action(app);
    go(app->session, 1);
    app_end_action(app, begun);
}

static void step_back(App *app) {
    go_back(app, session_step_back);
}

static void undo(App *app) {
    go_back(app, session_undo);
}

static void flip_speed(App *app) {
    app->real_speed = !app->real_speed;
}

static void flip_view(App *app) {
    app->view = app->view == VIEW_CALCULATOR ? VIEW_DEBUGGER : VIEW_CALCULATOR;
    source_view_find_pointer(&app->source_view);
}

static void show_help(App *app) {
    app->help_line = 1;
}

/* While a program runs, the key of an action without `during_run` only stops it. */
static const struct {
    uint32_t character;
    bool during_run;
    const char *name;
    void (*act)(App *app);
    const char *help;
} ACTIONS[] = {
    {':', true, ":", ask_for_command, "type steps by name, or a command; Tab completes"},
    {'o', true, "o", flip_view, "the other view: the keys, or more of the source"},
    {PRESS_TAB, true, "Tab", flip_switch, "move the W/PRGM-RUN switch"},
    {'v', true, "v", flip_speed, "full speed, or the real calculator's"},
    {'l', false, "l", ask_to_reload, "reload the source, keeping the registers"},
    {'k', false, "k", ask_to_save_keys, "save what was keyed as a script, with its displays"},
    {'w', false, "w", ask_to_save_program, "save the program in memory as source or a card"},
    {'z', false, "z", undo, "undo a key, and all that it ran"},
    {PRESS_RIGHT, false, "Right", step_into, "run a step, going into a call"},
    {PRESS_DOWN, false, "Down", step_over, "run a step, going over a call"},
    {PRESS_LEFT, false, "Left", step_out, "run until this routine returns"},
    {PRESS_UP, false, "Up", step_back, "go back a step"},
    {'?', false, "?", show_help, "show this help"},
    {'q', true, "q", ask_to_leave, "leave"},
};

/* A key whose face is one character is typed as that, and needs no entry. */
static void describe_shortcuts(Buffer *out) {
    enum { IN_A_ROW = 4 };
    int listed = 0;
    for (int i = 0; i < KEY_COUNT; i++) {
        if (strlen(KEYBOARD[i].face) == 1)
            continue;
        buffer_printf(out, "%11s %-7s", shortcut_name(KEYBOARD[i].key), KEYBOARD[i].face);
        listed++;
        if (listed % IN_A_ROW == 0)
            buffer_char(out, '\n');
    }
}

void actions_describe(Buffer *out) {
    buffer_put(out,
               "Digits, . + - * /, a to e, f, g and h are themselves. Keys can be clicked.\n\n");
    describe_shortcuts(out);
    buffer_put(out, "\n");
    for (int i = 0; i < COUNT_OF(ACTIONS); i++)
        buffer_printf(out, "%11s %s\n", ACTIONS[i].name, ACTIONS[i].help);
    buffer_printf(out, "%11s %s\n", "PgUp PgDn",
                  "scroll the source, as do Home, End and the wheel");
    buffer_printf(out, "%11s %s\n", "a click", "on the source sets a breakpoint, or removes it");
    buffer_put(out, "\nCommands, typed after the colon:\n");
    script_describe_directives(out);
}

static bool is_running(const App *app) {
    return session_is_running(app->session) || machine_is_printing(&app->session->machine);
}

static void take_character(App *app, uint32_t character) {
    for (int i = 0; i < COUNT_OF(ACTIONS); i++) {
        if (ACTIONS[i].character == character && (ACTIONS[i].during_run || !is_running(app))) {
            ACTIONS[i].act(app);
            return;
        }
    }
    Key key = shortcut_key(character == PRESS_DELETE ? PRESS_BACKSPACE : character);
    if (is_running(app))
        app_press(app, KEY67_RUN_STOP);
    else if (key)
        app_press(app, key);
}

/* Removes the row's breakpoints; or if it has none, sets one on its first step. */
static void flip_breakpoint(App *app, int y) {
    Session *session = app->session;
    StepRange steps = source_view_steps_at(&app->source_view, session, app->layout.source, y);
    bool had_any = false;
    for (int n = steps.first; n && n <= steps.last; n++) {
        if (session->debugger.breakpoints[n]) {
            session_set_breakpoint(session, n, false);
            had_any = true;
        }
    }
    if (steps.first && !had_any)
        session_set_breakpoint(session, steps.first, true);
}

static void take_click(App *app, int x, int y) {
    Key key = keypad_key_at(app->layout.keypad, x, y);
    if (key)
        app_press(app, key);
    else if (area_holds(display_box_switch_area(&app->layout), x, y))
        flip_switch(app);
    else if (area_holds(app->layout.source, x, y))
        flip_breakpoint(app, y);
}

static void answer(App *app, const char *text) {
    Answered *answered = app->question.answered;
    app->question.text = NULL;
    answered(app, text);
}

static void take_yes_or_no(App *app, uint32_t character) {
    if (character == 'y' || character == 'Y')
        answer(app, app->question.subject);
    else
        app->question.text = NULL;
}

static void take_typing(App *app, uint32_t character) {
    bool is_command = app->question.kind == ANSWER_COMMAND;
    const char *line = character == PRESS_ENTER ? prompt_finish(&app->prompt, is_command) : NULL;
    if (line && *line)
        answer(app, line);
    else if (line || character == PRESS_ESCAPE)
        app->question.text = NULL;
    else if (character == PRESS_TAB)
        complete_prompt(&app->prompt.before, app->session, is_command, &app->messages);
    else if (is_command && (character == PRESS_UP || character == PRESS_DOWN))
        prompt_recall(&app->prompt, character == PRESS_UP ? 1 : -1);
    else
        prompt_edit(&app->prompt, character);
}

static void turn_help_page(App *app, uint32_t character) {
    int page = app->layout.window.height - 1;
    if (character == 'q' || character == PRESS_ESCAPE)
        app->help_line = 0;
    else if (character == PRESS_PAGE_UP || character == PRESS_UP || character == PRESS_WHEEL_UP)
        app->help_line = app->help_line > page ? app->help_line - page : 1;
    else
        app->help_line += page;
}

/* 0 if it is no key for scrolling now. */
static int rows_to_scroll(const App *app, uint32_t character) {
    int page = app->layout.source.height - 2;
    switch (character) {
    case PRESS_WHEEL_UP: return -WHEEL_ROWS;
    case PRESS_WHEEL_DOWN: return WHEEL_ROWS;
    case PRESS_PAGE_UP: return -page;
    case PRESS_PAGE_DOWN: return page;
    case PRESS_HOME: return app->question.text ? 0 : -ALL_ROWS;
    case PRESS_END: return app->question.text ? 0 : ALL_ROWS;
    default: return 0;
    }
}

void actions_take(App *app, TerminalInput input) {
    uint32_t character = input.kind == INPUT_INTERRUPT ? PRESS_ESCAPE : input.character;
    if (input.kind == INPUT_NONE)
        return;
    buffer_truncate(&app->messages, 0);
    if (!app->help_line && rows_to_scroll(app, character)) {
        if (app->layout.source.height)
            source_view_scroll(&app->source_view, rows_to_scroll(app, character));
        return;
    }
    script_keys_clear(&app->queue);
    if (input.kind == INPUT_HANG_UP)
        app->leaving = true;
    else if (app->help_line)
        turn_help_page(app, character);
    else if (input.kind == INPUT_CLICK)
        take_click(app, input.x, input.y);
    else if (app->question.text && app->question.kind == ANSWER_YES)
        take_yes_or_no(app, character);
    else if (app->question.text)
        take_typing(app, character);
    else if (input.kind == INPUT_INTERRUPT && !is_running(app))
        ask_to_leave(app);
    else
        take_character(app, character);
}
