/* What each key of the user's keyboard does, and the help that says so. */
#include "sim/ui/app.h"

#include "sim/script/directives.h"

#include <string.h>

static bool has_unsaved_program(const Session *session) {
    const Program *program = &session->machine.program;
    return program_length(program) && !session_source(session) &&
           !program_equals(program, &session->saved);
}

static void confirm_loss(App *app, const char *question, void (*answered)(App *, const char *)) {
    if (has_unsaved_program(app->session))
        prompt_open(app,
                    (Prompt){.question = question, .answered = answered, .takes_one_key = true});
    else
        answered(app, "y");
}

static void leave_if(App *app, const char *answer) {
    app->leaving = word_is(word_of(answer), "y");
}

static void leave(App *app) {
    confirm_loss(app, "The program that you keyed in is not saved (w saves it). Leave anyway? y/n ",
                 leave_if);
}

static void reload_if(App *app, const char *answer) {
    if (!word_is(word_of(answer), "y"))
        return;
    Unit *unit = load_unit(&app->session->loader, app->paths);
    app_hear_report(app);
    if (!unit)
        return;
    buffer_printf(&app->messages, "reloaded %s: %d step%s; the registers are kept\n",
                  unit->file_name, unit->code.length, plural(unit->code.length));
    session_reload(app->session, unit);
    recorder_restart(&app->recorder, app->session);
}

static void reload(App *app) {
    if (app->paths.count)
        confirm_loss(app,
                     "The program that you keyed in is not saved (w saves it). Reload anyway? y/n ",
                     reload_if);
    else
        app_say(app, "k67sim was started with no program; type :.load FILE to load one");
}

static void save_keys_as(App *app, const char *path) {
    Output output = {.path = path};
    recorder_write(&output.bytes, &app->recorder, app->session);
    if (strcmp(path, "-") == 0)
        output.path = "./-";
    if (files_write(app->session->loader.files, &output, 1, &app->report))
        buffer_printf(&app->messages, "wrote %s\n", path);
    app_hear_report(app);
}

static void save_keys(App *app) {
    prompt_open(app,
                (Prompt){.question = "Save what was keyed as script: ", .answered = save_keys_as});
}

static void save_program_as(App *app, const char *path) {
    app_run_line(app, arena_printf(&app->arena, ".save \"%s\"", path));
}

static void save_program(App *app) {
    prompt_open(app, (Prompt){.question = "Save the program as (.k67, .c67, .hpp ...): ",
                              .answered = save_program_as});
}

static void run_command(App *app, const char *text) {
    Word rest = word_of(text);
    const ScriptDirective *directive = script_directive_typed(word_take(&rest));
    app_run_line(app,
                 directive ? arena_printf(&app->arena, "%s%s", directive->name, rest.text) : text);
}

static void open_command(App *app) {
    prompt_open(app, (Prompt){.question = ":", .answered = run_command, .is_command = true});
}

static void flip_switch(App *app) {
    app_run_line(app, app->session->machine.switch_at_program ? ".switch run" : ".switch prgm");
}

static void flip_speed(App *app) {
    app->real_speed = !app->real_speed;
}

static void show_help(App *app) {
    app->help_line = 1;
}

/* Each runs a function, or else a directive. Unless `during_run`, it only stops a run. */
static const struct {
    uint32_t character;
    bool during_run;
    const char *name;
    void (*act)(App *app);
    const char *directive, *help;
} ACTIONS[] = {
    {':', true, ":", open_command, NULL, "type steps by name, or a command; Tab completes"},
    {PRESS_TAB, true, "Tab", flip_switch, NULL, "move the W/PRGM-RUN switch"},
    {'v', true, "v", flip_speed, NULL, "full speed, or the real calculator's"},
    {'l', false, "l", reload, NULL, "reload the source, keeping the registers"},
    {'k', false, "k", save_keys, NULL, "save what was keyed as a script, with its displays"},
    {'w', false, "w", save_program, NULL, "save the program in memory as source or a card"},
    {'z', false, "z", NULL, ".undo", NULL},
    {PRESS_RIGHT, false, "Right", NULL, ".step", NULL},
    {PRESS_DOWN, false, "Down", NULL, ".next", NULL},
    {PRESS_LEFT, false, "Left", NULL, ".finish", NULL},
    {PRESS_UP, false, "Up", NULL, ".back", NULL},
    {'?', false, "?", show_help, NULL, "show this help"},
    {'q', true, "q", leave, NULL, "leave"},
};

void help_write(Buffer *out) {
    buffer_put(out,
               "Digits, . + - * /, a to e, f, g and h are themselves. Keys can be clicked.\n\n");
    for (int i = 0, listed = 0; i < KEY_COUNT; i++) {
        const char *face = KEYBOARD[i].face;
        if (face[1])
            buffer_printf(out, "%11s %-7s%s", shortcut_name(KEYBOARD[i].key), face,
                          ++listed % 4 ? "" : "\n");
    }
    buffer_put(out, "\n");
    for (int i = 0; i < COUNT_OF(ACTIONS); i++) {
        const char *directive = ACTIONS[i].directive;
        buffer_printf(out, "%11s %s\n", ACTIONS[i].name,
                      directive ? script_directive_named(word_of(directive))->help
                                : ACTIONS[i].help);
    }
    buffer_put(out, "\nCommands, typed after the colon:\n");
    script_describe_directives(out);
}

static bool is_running(const App *app) {
    return session_is_running(app->session) || machine_is_printing(&app->session->machine);
}

static void take_character(App *app, uint32_t character) {
    for (int i = 0; i < COUNT_OF(ACTIONS); i++) {
        if (ACTIONS[i].character != character || (is_running(app) && !ACTIONS[i].during_run))
            continue;
        if (ACTIONS[i].act)
            ACTIONS[i].act(app);
        else
            app_run_line(app, ACTIONS[i].directive);
        return;
    }
    if (is_running(app))
        app_press(app, KEY67_RUN_STOP);
    else if (shortcut_key(character))
        app_press(app, shortcut_key(character));
}

static void take_click(App *app, int x, int y) {
    if (area_holds(keypad_switch_area(app->window), x, y))
        flip_switch(app);
    else if (keypad_key_at(app->window, x, y))
        app_press(app, keypad_key_at(app->window, x, y));
}

static void turn_help_page(App *app, Input input) {
    bool closes =
        input.kind == INPUT_INTERRUPT || input.character == 'q' || input.character == PRESS_ESCAPE;
    app->help_line = closes ? 0 : app->help_line + app->window.height - 1;
}

void app_take_input(App *app, Input input) {
    if (input.kind == INPUT_NONE)
        return;
    buffer_truncate(&app->messages, 0);
    buffer_truncate(&app->queue, app->queue_next = 0);
    if (input.kind == INPUT_HANG_UP)
        app->leaving = true;
    else if (app->help_line)
        turn_help_page(app, input);
    else if (app->prompt.question && input.kind != INPUT_CLICK)
        prompt_take(app, input.kind == INPUT_INTERRUPT ? PRESS_ESCAPE : input.character);
    else if (input.kind == INPUT_CLICK)
        take_click(app, input.x, input.y);
    else if (input.kind == INPUT_INTERRUPT && !is_running(app))
        leave(app);
    else
        take_character(app, input.character);
}
