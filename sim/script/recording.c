/* A session's history as a key script. */
#include "sim/script/recording.h"

#include "asm/base/memory_files.h"
#include "asm/base/path.h"
#include "asm/base/utf8.h"
#include "sim/script/key_words.h"
#include "sim/script/player.h"
#include "sim/script/rekey.h"
#include "sim/session/describe.h"
#include "sim/session/replay.h"

#include <inttypes.h>
#include <string.h>

enum { KEYS_WIDTH = 28 };

typedef struct {
    Buffer *out;
    const char *path;
    Files *files;
    Replay replay;  /* the session, as it really went */
    Player player;  /* of the script so far */
    Buffer line;    /* that is not yet played */
    bool owes_keys; /* for values that were set without them */
    uint64_t longest_run;
} Recording;

/* The machine as the script so far leaves it. */
static const Machine *scripted(const Recording *recording) {
    return &recording->player.session->machine;
}

/* Plays a line and writes it. The script ends before the first line that fails. */
static void add_line(Recording *recording, const char *text, const char *description) {
    Place place = {.path = recording->path, .line = 1, .text = word_of(text)};
    if (!recording->player.stopped)
        player_play_line(&recording->player, place);
    if (recording->player.stopped)
        return;
    utf8_put_padded(recording->out, text, KEYS_WIDTH);
    if (description)
        buffer_printf(recording->out, " ; %s", description);
    else if (!script_line_split(place).is_directive || strcmp(text, ".wait") == 0)
        buffer_printf(recording->out, " => %s",
                      describe_display(machine_display(scripted(recording))).text);
    buffer_end_line(recording->out);
}

static void end_line(Recording *recording) {
    if (recording->line.length)
        add_line(recording, buffer_text(&recording->line), NULL);
    buffer_truncate(&recording->line, 0);
}

/* A script's files are relative to its own folder. */
static void add_file_directive(Recording *recording, const char *directive, Paths paths) {
    Files *files = recording->files;
    bool is_here = path_base(recording->path) == recording->path;
    Arena arena = {0};
    end_line(recording);
    buffer_put(&recording->line, directive);
    for (int i = 0; i < paths.count; i++) {
        const char *full = is_here ? NULL : files->full_name(files, &arena, paths.paths[i]);
        const char *path = full ? full : paths.paths[i];
        const char *quote = strpbrk(path, BLANKS ";#=") ? "\"" : "";
        buffer_printf(&recording->line, " %s%s%s", quote, path, quote);
    }
    arena_free(&arena);
}

static void set_switch(Recording *recording, bool at_program) {
    if (scripted(recording)->switch_at_program == at_program)
        return;
    end_line(recording);
    add_line(recording, at_program ? ".switch prgm" : ".switch run", NULL);
}

static void key_in_values(Recording *recording, const char *description) {
    const Machine *wanted = &recording->replay.machine;
    end_line(recording);
    recording->owes_keys = false;
    if (machines_hold_the_same(scripted(recording), wanted) &&
        scripted(recording)->lift == wanted->lift &&
        scripted(recording)->entry.active == wanted->entry.active)
        return;
    set_switch(recording, false);
    Buffer keys = {0};
    rekey_write(&keys, scripted(recording), wanted);
    for (char *line = keys.data; line && *line;) {
        char *end = strchr(line, '\n');
        *end = '\0';
        add_line(recording, line, description);
        line = end + 1;
    }
    buffer_free(&keys);
}

/* Brings the script's machine level with the session's, where no recorded key has done so. */
static void catch_up(Recording *recording) {
    const Machine *machine = &recording->replay.machine;
    if (machine->fault)
        return;
    if (scripted(recording)->fault)
        add_line(recording, "CLX", "Clear the Error");
    if (recording->owes_keys && !machine_awaits_card(machine))
        key_in_values(recording, "Set by hand");
    set_switch(recording, machine->program_mode);
}

/* A prefix is written only with the key that finishes it. */
static void record_key(Recording *recording, UserAction action) {
    Replay *replay = &recording->replay;
    Machine before = replay->machine;
    bool only_stops = before.fault || machine_can_run(&before) || machine_is_printing(&before);
    replay_do(replay, action);
    if (!only_stops && !replay->machine.pending.count)
        key_words_add_step(&recording->line, &before, (Key)action.event->what);
}

static void record_action(Recording *recording, UserAction action) {
    static const char *const DIRECTIVES[] = {[CHANGE_RESET] = ".reset",
                                             [CHANGE_LOAD] = ".load",
                                             [CHANGE_READ] = ".card",
                                             [CHANGE_WRITE] = ".write"};
    if (action_is_key(action)) {
        record_key(recording, action);
        return;
    }
    end_line(recording);
    replay_do(&recording->replay, action);
    if (!action.event) {
        add_file_directive(recording, DIRECTIVES[action.change->kind], action.change->paths);
        return;
    }
    if (action.event->kind == EVENT_SET_CELL || action.event->kind == EVENT_SET_FLAG)
        recording->owes_keys = true;
    catch_up(recording);
    if (action.event->kind == EVENT_RESUME)
        key_words_add(&recording->line, "R/S");
}

/* Whether the line goes on: a number and ENTER share one with the step that uses them. */
static bool is_in_number(const Recording *recording, UserAction action) {
    const Machine *machine = &recording->replay.machine;
    return action_is_key(action) && !machine->program_mode && !machine->running &&
           !machine->paused && !machine->fault && machine->wait == WAIT_NONE &&
           !scripted(recording)->fault &&
           (machine->entry.active || machine->pending.count || action.event->what == KEY67_ENTER);
}

/* Ends the line, with whatever makes its run stop where the session's did. */
static void record_progress(Recording *recording, Progress progress) {
    Session *session = recording->player.session;
    if (progress.steps && !recording->line.length && !session->machine.running)
        key_words_add(&recording->line, "R/S");
    bool runs = recording->line.length || session->machine.running;
    if (recording->replay.machine.paused && !session->stops_in_pause)
        add_line(recording, ".pause stop", NULL);
    if (runs && replay_is_in_run(&recording->replay)) {
        Buffer directive = {0};
        buffer_printf(&directive, ".interrupt %" PRIu64, progress.steps);
        add_line(recording, buffer_text(&directive), NULL);
        buffer_free(&directive);
    }
    if (progress.steps > recording->longest_run)
        recording->longest_run = progress.steps;
    session->max_steps =
        progress.steps < DEFAULT_MAX_STEPS ? DEFAULT_MAX_STEPS : progress.steps + 1;
    end_line(recording);
    for (uint64_t i = 0; session->stops_in_pause && i < progress.pauses; i++)
        add_line(recording, ".wait", NULL);
}

static void record_all(Recording *recording, const Origin *origin) {
    if (origin->paths.count)
        add_file_directive(recording, ".load", origin->paths);
    key_in_values(recording, "Kept from before");
    record_progress(recording, replay_to_next_action(&recording->replay));
    catch_up(recording);
    for (UserAction action = replay_peek(&recording->replay); action.event || action.change;
         action = replay_peek(&recording->replay)) {
        record_action(recording, action);
        Progress progress = replay_to_next_action(&recording->replay);
        if (progress.steps || progress.pauses || !is_in_number(recording, action))
            record_progress(recording, progress);
        catch_up(recording);
    }
    end_line(recording);
    if (recording->longest_run >= DEFAULT_MAX_STEPS)
        buffer_put(recording->out, "# A run here is so long that it needs --max-steps 0.\n");
}

/* A script lets -x-, STK and REG finish, so it is a step further on than a session in one. */
static bool end_alike(const Machine *script, const Machine *session) {
    return machines_hold_the_same(script, session) &&
           program_equals(&script->program, &session->program) &&
           (script->pointer == session->pointer || machine_is_printing(session));
}

bool recording_write(Buffer *out, const Session *session, const char *path) {
    Report ignored = {0};
    MemoryFiles scratch = memory_files_new(session->loader.files);
    Loader loader = {
        .options = session->loader.options, .files = &scratch.files, .report = &ignored};
    Recording recording = {.out = out,
                           .path = path,
                           .files = session->loader.files,
                           .replay = replay_begin(session->history)};
    const Origin *origin = history_chapter(session->history, recording.replay.chapter)->origin;
    recording.player = player_new(session_new(origin->unit, loader), (View){0});
    record_all(&recording, origin);
    bool is_faithful =
        !recording.player.stopped && end_alike(scripted(&recording), &session->machine);
    player_free(&recording.player);
    buffer_free(&recording.line);
    memory_files_free(&scratch);
    report_clear(&ignored);
    return is_faithful;
}
