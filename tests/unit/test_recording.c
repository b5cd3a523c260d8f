/* A session's history, saved as a script, plays again to the same end. */
#include "tests/unit/support.h"

#include "asm/base/memory_files.h"
#include "sim/script/directives.h"
#include "sim/script/player.h"
#include "sim/script/recording.h"
#include "sim/script/rekey.h"

#include <string.h>

enum { SESSIONS = 600 };

static const char PROGRAM[] = ".register T = 1\n.register count = 2\n"
                              "LBL A STO + T GSB half 2 * RTN\n"
                              "LBL B 3 STO I LBL 1 RCL count PAUSE STO + count DSZ GTO 1 RTN\n"
                              "LBL C -x- 1/x STK R/S SF 1 P<>S RTN\n"
                              "LBL D 1 + GTO D\n"
                              "LBL E W/DATA RCL T RTN\n"
                              "LBL half 2 / F? 1 CHS RTN\n";

typedef struct {
    MemoryFiles files;
    Report report;
    Loader loader;
    Unit *unit;
    Session *session;
    Buffer script;
} RecordingBench;

static void put_file(RecordingBench *bench, const char *path, const char *text) {
    memory_files_put(&bench->files, path, text, strlen(text));
}

static Unit *load_program(RecordingBench *bench) {
    return load_unit(&bench->loader, (Paths){(const char *[]){"a.k67"}, 1});
}

static void begin(RecordingBench *bench) {
    *bench = (RecordingBench){.files = memory_files_new(NULL)};
    bench->loader = (Loader){.files = &bench->files.files, .report = &bench->report};
    put_file(bench, "a.k67", PROGRAM);
    put_file(bench, "other one.k67", "LBL A 7 + RTN\n");
    put_file(bench, "data.k67", ".data R1 = 4\n.data S2 = -1.5e-7\n");
    bench->unit = load_program(bench);
    bench->session = session_new(bench->unit, bench->loader);
}

static void end(RecordingBench *bench) {
    session_free(bench->session);
    unit_free(bench->unit);
    memory_files_free(&bench->files);
    report_clear(&bench->report);
    buffer_free(&bench->script);
}

static void direct(RecordingBench *bench, const char *text) {
    ScriptLine line = script_line_split((Place){.path = "", .text = word_of(text)});
    script_run_directive(bench->session, &line, &bench->report);
}

/* Plays the recording on a new calculator, and gives whether that ends as the session does. */
static bool replays(RecordingBench *bench) {
    bool is_faithful = recording_write(&bench->script, bench->session, "a.keys");
    const char *script = buffer_text(&bench->script);
    Report report = {0};
    Loader loader = {.files = bench->loader.files, .report = &report};
    Player player = player_new(session_new(bench->unit, loader), (View){0});
    for (const char *line = script; *line; line = strchr(line, '\n') + 1) {
        Place place = {.path = "a.keys", .line = 1, .text = word_between(line, strchr(line, '\n'))};
        ScriptLine parts = script_line_split(place);
        assert_true(!parts.is_directive ||
                    word_choice(word_take(&parts.action),
                                ".load|.reset|.switch|.card|.write|.pause|.wait|.interrupt") >= 0);
        player_play_line(&player, place);
    }
    if (report.errors)
        fail_msg("%s in:\n%s", report.diagnostics.items[0].message, script);
    assert_true(!is_faithful ||
                machines_hold_the_same(&player.session->machine, &bench->session->machine));
    player_free(&player);
    report_clear(&report);
    return is_faithful;
}

TEST(an_undone_key_of_a_held_run_is_left_out) {
    RecordingBench bench;
    begin(&bench);
    direct(&bench, ".break 3");
    session_press(bench.session, KEY67_5);
    session_press(bench.session, KEY67_A);
    session_press(bench.session, KEY67_RUN_STOP);
    session_undo(bench.session, 1);
    session_press(bench.session, KEY67_A);
    session_press(bench.session, KEY67_RUN_STOP);
    assert_true(replays(&bench));
    assert_string_equal(buffer_text(&bench.script), "5 A                          => 5.00\n");
    end(&bench);
}

TEST(what_a_reload_keeps_is_keyed_in) {
    RecordingBench bench;
    begin(&bench);
    direct(&bench, ".set T 21");
    direct(&bench, ".set S3 -2e-50");
    direct(&bench, ".set t 4");
    session_reload(bench.session, load_program(&bench));
    session_press(bench.session, KEY67_A);
    assert_true(replays(&bench));
    assert_non_null(strstr(buffer_text(&bench.script), "21 STO 1"));
    end(&bench);
}

TEST(says_when_keys_cannot_do_what_the_debugger_did) {
    RecordingBench bench;
    begin(&bench);
    session_press(bench.session, KEY67_ENTER);
    direct(&bench, ".set Y 3");
    direct(&bench, ".set X 2");
    session_press(bench.session, KEY67_SIGMA);
    direct(&bench, ".set Z 9"); /* stack lift is off, with X neither 0 nor Y */
    session_press(bench.session, KEY67_5);
    assert_false(replays(&bench));
    end(&bench);
}

/* As in the terminal, where the clock may or may not move between two keys. */
static void act_at_random(RecordingBench *bench, uint64_t *seed, bool sets) {
    static const char *const DIRECTIVES[] = {
        ".break 3",       ".break half", ".break 14",   ".watch count", ".delete",
        ".step",          ".step 3",     ".next",       ".finish",      ".continue",
        ".back",          ".back 7",     ".undo",       ".undo",        ".undo 3",
        ".switch prgm",   ".switch run", ".switch run", ".switch run",  ".card data.k67",
        ".write out.c67", ".wait"};
    static const char *const RARE[] = {".reset", ".load a.k67", ".load \"other one.k67\"",
                                       ".card a.k67"};
    static const char *const SETS[] = {".set T 3", ".set X -2.5", ".set F1 1", ".set S4 1e9"};
    Session *session = bench->session;
    int choice = random_below(seed, 100);
    if (choice < 35)
        session_press(session, KEYBOARD[random_below(seed, KEY_COUNT)].key);
    else if (choice < 47)
        session_press(session, (Key)(KEY67_A + random_below(seed, LETTER_KEYS)));
    else if (choice < 70)
        session_advance(session, (uint64_t)random_below(seed, 30));
    else if (choice < 80 && machine_is_showing(&session->machine))
        session_lapse(session);
    else if (choice >= 80 && choice < 96)
        direct(bench, DIRECTIVES[random_below(seed, COUNT_OF(DIRECTIVES))]);
    else if (choice == 96)
        direct(bench, RARE[random_below(seed, COUNT_OF(RARE))]);
    else if (choice == 97 && !session->origin->paths.count)
        session_reload(session, load_program(bench));
    else if (choice > 97 && sets)
        direct(bench, SETS[random_below(seed, COUNT_OF(SETS))]);
}

/* Every script must play. Gives how many do not end as their session did. */
static int count_unfaithful(int sessions, bool sets) {
    int unfaithful = 0;
    for (uint64_t i = 1; i <= (uint64_t)sessions; i++) {
        uint64_t seed = i;
        RecordingBench bench;
        begin(&bench);
        bench.session->paced = true;
        for (int action = 0; action < 80; action++)
            act_at_random(&bench, &seed, sets);
        unfaithful += !replays(&bench);
        end(&bench);
    }
    return unfaithful;
}

TEST(random_use_replays_to_the_same_end) {
    assert_int_equal(count_unfaithful(SESSIONS, false), 0);
}

TEST(random_use_with_values_set_by_hand_replays) {
    assert_in_range(count_unfaithful(SESSIONS, true), 0, SESSIONS / 50);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_undone_key_of_a_held_run_is_left_out),
        cmocka_unit_test(what_a_reload_keeps_is_keyed_in),
        cmocka_unit_test(says_when_keys_cannot_do_what_the_debugger_did),
        cmocka_unit_test(random_use_replays_to_the_same_end),
        cmocka_unit_test(random_use_with_values_set_by_hand_replays),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
