/* k67sim: an HP-67, played by key scripts or in the terminal. */
#include "asm/base/path.h"
#include "asm/cli.h"
#include "sim/script/batch.h"
#include "sim/script/directives.h"
#include "sim/script/keys.h"
#include "sim/ui/terminal.h"

#include <string.h>
#include <unistd.h>

typedef enum {
    KEYS,
    LINE,
    TEST,
    JSON,
    TIME,
    TRACE,
    PROFILE,
    COVERAGE,
    MAX_STEPS,
    REAL_SPEED
} SimOptionId;

static const Option OPTIONS[] = {
    [KEYS] = {"keys", 'k', "SCRIPT", "play a key script", RELEASE_1},
    [LINE] = {NULL, 'e', "KEYS", "play one line of script; may be repeated", RELEASE_1},
    [TEST] = {"test", 0, NULL, "play the program's own examples", RELEASE_1},
    [JSON] = {"json", 0, NULL, "print the whole state after each line, as JSON", RELEASE_1},
    [TIME] = {"time", 0, NULL, "add the time that a real HP-67 would take", RELEASE_1},
    [TRACE] = {"trace", 0, NULL, "print each step with its source line and the stack", RELEASE_1},
    [PROFILE] = {"profile", 0, NULL, "print calls and real HP-67 time for each routine", RELEASE_1},
    [COVERAGE] = {"coverage", 0, NULL, "print the steps that never ran", RELEASE_1},
    [MAX_STEPS] = {"max-steps", 0, "N", "stop a run after N steps (default 10000000; 0: never)",
                   RELEASE_1},
    [REAL_SPEED] = {"real-speed", 0, NULL, "start the terminal calculator at a real one's speed",
                    RELEASE_1},
};

typedef struct {
    Batch batch;
    Arena arena;
    bool real_speed;
} SimSettings;

static void take_option(void *context, int index, const char *argument) {
    SimSettings *settings = context;
    Batch *batch = &settings->batch;
    switch ((SimOptionId)index) {
    case KEYS:
    case LINE:
        *ARRAY_ADD(&settings->arena, batch->scripts) = (ScriptSource){argument, index == LINE};
        break;
    case TEST: batch->test = true; break;
    case JSON: batch->json = true; break;
    case TIME: batch->time = true; break;
    case TRACE: batch->trace = true; break;
    case PROFILE: batch->profile = true; break;
    case COVERAGE: batch->coverage = true; break;
    case MAX_STEPS: batch->max_steps = cli_count(&OPTIONS[index], argument); break;
    case REAL_SPEED: settings->real_speed = true; break;
    }
}

static void more_help(Buffer *out) {
    buffer_put(out, "\nA script's line is KEYS [=> DISPLAY] [; description], or a directive:\n");
    script_describe_directives(out);
}

static const Command COMMAND = {
    .name = "k67sim",
    .usage = "Usage: k67sim [OPTION]... [PROGRAM...] [DATA]\n"
             "Runs an HP-67 program. With no script it is a calculator in the terminal,\n"
             "or plays a script from standard input if that is no terminal.\n"
             "Two PROGRAM files are the two sides of one card. DATA is read after them.",
    .options = OPTIONS,
    .option_count = COUNT_OF(OPTIONS),
    .more_help = more_help,
    .examples = "  k67sim -e '2 ENTER 3 y^x => 8.00'\n"
                "  k67sim opamp.k67 --test --coverage\n"
                "  k67sim --keys stage.keys --time\n"
                "  k67sim opamp.k67 --trace -e '5 f a'\n",
    .take_option = take_option,
};

static int count_standard_inputs(const Batch *batch, Paths program) {
    int count = 0;
    for (int i = 0; i < program.count; i++)
        count += path_is_standard(program.paths[i]);
    for (int i = 0; i < batch->scripts.count; i++)
        count += !batch->scripts.items[i].is_line && path_is_standard(batch->scripts.items[i].text);
    return count;
}

/* Fills in what the options leave open. Gives whether to run the terminal calculator. */
static bool choose_work(SimSettings *settings, Paths program) {
    Batch *batch = &settings->batch;
    if ((batch->test || batch->profile || batch->coverage) && !program.count)
        cli_usage_error("--test, --profile and --coverage need a program");
    if (!batch->scripts.count && (batch->profile || batch->coverage))
        batch->test = true;
    bool unscripted = !batch->scripts.count && !batch->test;
    bool interactive = unscripted && !batch->json && !batch->trace && isatty(STDIN_FILENO) &&
                       isatty(STDOUT_FILENO);
    if (unscripted)
        take_option(settings, KEYS, "-");
    if (count_standard_inputs(batch, program) > 1)
        cli_usage_error("standard input can give the program or the keys, but not both");
    return interactive;
}

/* For "k67sim loan.k67 -e 5 A". One word alone, such as "mean", is more likely a file's name. */
static void note_keys_given_as_file(Paths operands, const Unit *source, Report *report) {
    const char *last = operands.count ? operands.paths[operands.count - 1] : "";
    bool is_alone = operands.count == 1 && !strchr(last, ' ');
    if (is_alone || path_is_standard(last) || access(last, F_OK) == 0)
        return;
    ScriptLine line = script_line_split((Place){.text = word_of(last)});
    Buffer keys = {0};
    Report ignored = {0};
    if (script_keys_for_prose(&line, source, &keys, &ignored) && keys.length)
        report_note(report, (Place){0}, "keys go in quotes after -e, as in -e '5 A'");
    report_clear(&ignored);
    buffer_free(&keys);
}

int main(int argc, char **argv) {
    SimSettings settings = {.batch.max_steps = DEFAULT_MAX_STEPS};
    Invocation invocation;
    cli_start(&invocation, &COMMAND, argc, argv, &settings);
    Loader loader = invocation.loader;
    Paths program = {invocation.operands, invocation.operand_count};
    settings.batch.inputs = &invocation.disk.inputs;
    bool interactive = choose_work(&settings, program);
    StartingCards start = start_load(&loader, program);
    settings.batch.data = start.data;
    note_keys_given_as_file(program, start.unit, loader.report);
    report_flush(loader.report);
    if (!loader.report->errors && interactive)
        terminal_run(&start, loader, &invocation.disk.inputs, settings.real_speed);
    else if (!loader.report->errors)
        batch_run(&settings.batch, start.unit, loader);
    start_free(&start);
    arena_free(&settings.arena);
    return cli_finish(&invocation);
}
