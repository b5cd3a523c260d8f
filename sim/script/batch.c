/* k67sim without a terminal. */
#include "sim/script/batch.h"

#include "asm/base/console.h"
#include "asm/base/path.h"
#include "sim/script/card_guard.h"
#include "sim/script/views.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_ERRORS_AFTER_STOP = 20 };

typedef struct {
    const Batch *batch;
    const Unit *unit;
    Loader loader;
    ScriptPrinter printer;
    Profile *profile;
} BatchRun;

static Player start_player(BatchRun *run) {
    Session *session = session_new(run->unit, run->loader);
    session_read_data(session, run->batch->data);
    session->max_steps = run->batch->max_steps;
    session->profile = run->profile;
    run->printer.has_head = false;
    View view = run->batch->json ? json_view(&run->printer) : table_view(&run->printer);
    return player_new(session, view);
}

/* Text for people goes to standard error when standard output is JSON. */
static void tell(const BatchRun *run, Buffer *text) {
    if (run->batch->json)
        fputs(buffer_text(text), stderr);
    else
        console_print(text);
    buffer_free(text);
}

/* Gives the number of the last line played. */
static int play_argument(Player *player, const char *text, int lines_before) {
    LineReader reader = lines_from_memory(text, strlen(text));
    while (lines_read(&reader) == LINE_READ) {
        player_play_line(player, (Place){.path = "-e",
                                         .line = lines_before + reader.number,
                                         .text = word_of(buffer_text(&reader.line))});
        report_flush(player->session->loader.report);
    }
    int lines = reader.number > 1 ? reader.number - 1 : 1;
    lines_close(&reader);
    return lines_before + lines;
}

static const char *cause_of(LineStatus status) {
    switch (status) {
    case LINE_TOO_LONG: return LINE_TOO_LONG_CAUSE;
    case LINE_NOT_TEXT: return "this is no key script: it is not text";
    default: return strerror(errno);
    }
}

/* Reads the script a line at a time, in constant memory. Messages call it `path`. */
static void play_stream(Player *player, int descriptor, const char *path) {
    Report *report = player->session->loader.report;
    LineReader reader = lines_from_stream(descriptor, SCRIPT_LINE_LIMIT);
    Place place = {.path = path};
    LineStatus status = LINE_READ;
    int errors_after_stop = 0;
    while (status == LINE_READ && errors_after_stop < MOST_ERRORS_AFTER_STOP) {
        int errors = report->errors;
        status = lines_read(&reader);
        place.line = reader.number;
        place.text = (Word){buffer_text(&reader.line), (int)reader.line.length};
        if (status == LINE_READ)
            player_play_line(player, place);
        else if (status == LINE_END)
            player_finish(player);
        else
            player_refuse_line(player, place, cause_of(status));
        if (player->stopped)
            errors_after_stop += report->errors - errors;
        report_flush(report);
    }
    lines_close(&reader);
}

static void play_file(const BatchRun *run, Player *player, const char *path) {
    const char *cause;
    player_finish(player);
    int descriptor = input_open(run->batch->inputs, path, &cause);
    if (descriptor < 0) {
        files_refuse(path, cause, (Place){0}, run->loader.report);
        player->stopped = true;
        return;
    }
    play_stream(player, descriptor, path_for_messages(path));
    input_close(descriptor);
}

static void play_scripts(BatchRun *run) {
    Player player = start_player(run);
    for (int i = 0, lines = 0; i < run->batch->scripts.count; i++) {
        ScriptSource script = run->batch->scripts.items[i];
        if (script.is_line)
            lines = play_argument(&player, script.text, lines);
        else
            play_file(run, &player, script.text);
    }
    player_finish(&player);
    report_flush(run->loader.report);
    player_free(&player);
}

/* Each example starts on a calculator just switched on. Gives whether it passed. */
static bool play_example(BatchRun *run, const Part *example, int *expectations) {
    Report *report = run->loader.report;
    int errors = report->errors;
    Buffer title = {0};
    buffer_printf(&title, "%sExample: %s", run->printer.has_head ? "\n" : "", example->text);
    buffer_end_line(&title);
    tell(run, &title);
    WriteGuard guard = card_guard_new(run->loader.files);
    Player player = start_player(run);
    player.session->loader.files = &guard.files;
    player_play_example(&player, run->unit, example);
    *expectations += player.expectations;
    player_free(&player);
    report_flush(report);
    return report->errors == errors;
}

/* A profile or a coverage can come from a script as well. */
static const char *advice_without_examples(const BatchRun *run) {
    const Batch *batch = run->batch;
    if (batch->scripts.count || !(batch->profile || batch->coverage))
        return "";
    return run->unit->form == FORM_SOURCE ? "; give keys with -e, or add an .example"
                                          : "; give keys with -e";
}

/* Gives whether there were any. */
static bool play_examples(BatchRun *run) {
    int passed = 0, failed = 0, expectations = 0;
    for (int i = 0; i < run->unit->parts.count; i++) {
        const Part *part = &run->unit->parts.items[i];
        if (part->kind != PART_EXAMPLE)
            continue;
        if (play_example(run, part, &expectations))
            passed++;
        else
            failed++;
    }
    if (!passed && !failed)
        return report_error(run->loader.report, unit_place(run->unit, 0),
                            "it has no .example to test%s", advice_without_examples(run));
    Buffer summary = {0};
    buffer_printf(&summary, "\n%d example%s passed, %d failed; %d display%s checked\n", passed,
                  plural(passed), failed, expectations, plural(expectations));
    tell(run, &summary);
    return true;
}

static void tell_findings(const BatchRun *run, void (*write)(Buffer *, const Profile *)) {
    Buffer text = {0};
    buffer_char(&text, '\n');
    write(&text, run->profile);
    tell(run, &text);
}

void batch_run(const Batch *batch, const Unit *unit, Loader loader) {
    BatchRun run = {.batch = batch,
                    .unit = unit,
                    .loader = loader,
                    .printer = {.with_time = batch->time, .with_trace = batch->trace}};
    if (batch->profile || batch->coverage) {
        run.profile = allocate(sizeof *run.profile);
        run.profile->unit = unit;
    }
    bool has_played = false;
    if (batch->test)
        has_played = play_examples(&run);
    if (batch->scripts.count) {
        play_scripts(&run);
        has_played = true;
    }
    if (has_played && batch->profile)
        tell_findings(&run, profile_write);
    if (has_played && batch->coverage)
        tell_findings(&run, coverage_write);
    printer_free(&run.printer);
    free(run.profile);
}
