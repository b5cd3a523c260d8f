/* What could lose the user's work, and so asks first. */
#include "sim/ui/file_actions.h"

#include "asm/base/path.h"
#include "asm/code/modes_text.h"
#include "sim/script/recording.h"
#include "sim/script/saving.h"

#include <string.h>

static void write_again(App *app, const char *answer) {
    app->files.may_replace = true;
    app->interrupted_write(app, answer);
    app->files.may_replace = false;
}

/* Calls `write`, and again with the user's consent if a file was in its way. */
static void write_or_ask(App *app, Answered *write, const char *answer) {
    write(app, answer);
    if (!app->files.refused.length)
        return;
    const char *names = buffer_move(&app->files.refused, &app->arena);
    app->interrupted_write = write;
    app_ask(app, (PromptQuestion){arena_printf(&app->arena, "Replace %s? y/n ", names), ANSWER_YES,
                                  write_again, answer});
}

/* Here "-" is a file's name, for standard output is the screen. */
static const char *file_named(const char *answer) {
    return path_is_standard(answer) ? "./-" : answer;
}

static void write_keys(App *app, const char *answer) {
    Output output = {.path = file_named(answer)};
    bool is_faithful = recording_write(&output.bytes, app->session, output.path);
    if (files_write(app->session->loader.files, &output, 1, &app->report))
        app_say(app, "wrote %s%s", answer,
                is_faithful ? ""
                            : "; it plays, but keys alone do not bring the calculator to just "
                              "where it is now");
    app_hear_report(app);
}

/* Modes and flags can change unnoticed: keying in any number sets F3. */
static void mention_changed_modes(App *app) {
    const Unit *source = session_source(app->session);
    if (!source)
        return;
    Buffer loaded = {0}, saved = {0};
    modes_put(&loaded, source->modes);
    modes_put(&saved, app->session->machine.modes);
    if (strcmp(buffer_text(&loaded), buffer_text(&saved)) != 0)
        app_say(app, "it has the present modes and flags, %s, in place of %s", buffer_text(&saved),
                buffer_text(&loaded));
    buffer_free(&loaded);
    buffer_free(&saved);
}

static void write_program(App *app, const char *answer) {
    if (save_session_program(app->session, file_named(answer)))
        mention_changed_modes(app);
    app_hear_report(app);
}

static bool is_program_file(App *app, const char *path) {
    const Unit *unit = app->session->origin->unit;
    Files *files = app->session->loader.files;
    const char *own = unit ? files->full_name(files, &app->arena, unit->text.path) : NULL;
    const char *named = files->full_name(files, &app->arena, path);
    return own && named && strcmp(own, named) == 0;
}

/* It would be no use to ask whether to replace the program's own file. */
static void save(App *app, Answered *write, const char *answer) {
    if (is_program_file(app, answer))
        app_say(app, "%s is the program's own file, and is never replaced; choose another name",
                answer);
    else
        write_or_ask(app, write, answer);
}

static void save_keys(App *app, const char *answer) {
    save(app, write_keys, answer);
}

static void save_program(App *app, const char *answer) {
    save(app, write_program, answer);
}

static void run_command(App *app, const char *answer) {
    write_or_ask(app, app_run_line, answer);
}

void ask_for_command(App *app) {
    app_ask(app, (PromptQuestion){":", ANSWER_COMMAND, run_command, NULL});
}

void ask_to_save_keys(App *app) {
    app_ask(app, (PromptQuestion){"Save what was keyed as script: ", ANSWER_FILE, save_keys, NULL});
}

void ask_to_save_program(App *app) {
    app_ask(app, (PromptQuestion){"Save the program as (.k67, .c67, .hpp ...): ", ANSWER_FILE,
                                  save_program, NULL});
}

static void confirm_loss(App *app, const char *verb, Answered *act) {
    if (!session_has_unsaved_program(app->session)) {
        act(app, NULL);
        return;
    }
    const char *text = arena_printf(
        &app->arena, "The steps that you keyed in are not saved (w saves them). %s anyway? y/n ",
        verb);
    app_ask(app, (PromptQuestion){text, ANSWER_YES, act, NULL});
}

static Paths paths_to_reload(const App *app) {
    return app->session->origin->paths.count ? app->session->origin->paths : app->paths;
}

static void reload(App *app, const char *unused) {
    (void)unused;
    uint64_t begun = app_begin_action(app);
    Unit *unit = load_unit(&app->session->loader, paths_to_reload(app));
    app_hear_report(app);
    if (!unit)
        return;
    app_say(app, "reloaded %s: %d step%s; the registers are kept", unit->file_name,
            unit->code.length, plural(unit->code.length));
    session_reload(app->session, unit);
    app_end_action(app, begun);
}

void ask_to_reload(App *app) {
    Paths paths = paths_to_reload(app);
    if (paths.count && !path_is_standard(paths.paths[0]))
        confirm_loss(app, "Reload", reload);
    else
        app_say(app, "there is no file to reload; type :load FILE to load one");
}

static void leave(App *app, const char *unused) {
    (void)unused;
    app->leaving = true;
}

void ask_to_leave(App *app) {
    confirm_loss(app, "Leave", leave);
}
