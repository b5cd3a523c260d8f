/* Playing a source's examples while it is typed. */
#include "sim/editor/editor.h"

#include "asm/base/memory_files.h"
#include "sim/script/player.h"

#include <inttypes.h>

/* These keep an endless example from delaying the editor. */
enum {
    MOST_STEPS_FOR_A_KEY = 200000, /* which take a real HP-67 hours */
    MOST_STEPS_IN_ALL = 2000000,
    MOST_STEPS_FOR_A_LATE_KEY = 2000, /* once those are spent */
};

typedef struct {
    Report *report;
    Session *session;
    uint64_t steps; /* in all the examples so far */
    bool is_cut_short;
} Rehearsal;

static uint64_t steps_allowed(const Rehearsal *rehearsal) {
    return rehearsal->steps < MOST_STEPS_IN_ALL ? MOST_STEPS_FOR_A_KEY : MOST_STEPS_FOR_A_LATE_KEY;
}

/* Called after each line. The player has just reported a run that passed its limit as an error. The
   limit is so low here that this proves no fault, so the error is turned into a warning. */
static void on_ended(void *context, const Session *session, const Played *played) {
    Rehearsal *rehearsal = context;
    Report *report = rehearsal->report;
    if (session->over_limit && !rehearsal->is_cut_short && !report->unshown) {
        Diagnostic *limit = &report->diagnostics.items[report->newest];
        limit->severity = SEVERITY_WARNING;
        limit->message =
            arena_printf(&report->arena,
                         "the program was still running after %" PRIu64
                         " steps, so the example is cut short; k67sim --test runs it for longer",
                         session->max_steps);
        report->errors--;
        report->warnings++;
    }
    rehearsal->is_cut_short = rehearsal->is_cut_short || session->over_limit;
    rehearsal->steps += played->steps;
    rehearsal->session->max_steps = steps_allowed(rehearsal);
}

static ExampleOutcome play(Rehearsal *rehearsal, const Unit *unit, const Part *example,
                           Files *files) {
    int errors = rehearsal->report->errors;
    rehearsal->is_cut_short = false;
    rehearsal->session = session_new(unit, (Loader){.files = files, .report = rehearsal->report});
    rehearsal->session->max_steps = steps_allowed(rehearsal);
    Player player =
        player_new(rehearsal->session, (View){.observer.context = rehearsal, .ended = on_ended});
    player_play_example(&player, unit, example);
    player_free(&player);
    if (rehearsal->report->errors > errors)
        return EXAMPLE_FAILED;
    return rehearsal->is_cut_short ? EXAMPLE_CUT_SHORT : EXAMPLE_PASSED;
}

ExampleResults analysis_play_examples(Analysis *analysis) {
    const Unit *unit = analysis->unit;
    ExampleResults results = {0};
    Rehearsal rehearsal = {.report = &analysis->report};
    MemoryFiles cards = memory_files_new(analysis->files);
    for (int i = 0; unit && unit->state == UNIT_SOUND && i < unit->parts.count; i++) {
        const Part *part = &unit->parts.items[i];
        if (part->kind == PART_EXAMPLE)
            *ARRAY_ADD(&analysis->arena, results) =
                (ExampleResult){part, play(&rehearsal, unit, part, &cards.files)};
    }
    memory_files_free(&cards);
    return results;
}
