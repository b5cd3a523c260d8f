/* A program that is edited in W/PRGM mode keeps its source, and is saved as just those steps. */
#include "tests/unit/support.h"

#include "asm/base/memory_files.h"
#include "sim/script/keys.h"
#include "sim/script/saving.h"

#include <string.h>

static const char PROGRAM[] = ".title Tally\n"
                              ".register total = 3 ; So far\n"
                              ".const k = 2.5\n"
                              ";; Prose.\n"
                              "LBL A            ; Add\n"
                              "  GSB scale STO + total\n"
                              "  125 x>y? GTO done\n"
                              "  RCL total\n"
                              "LBL done RTN\n"
                              "LBL scale k * RTN ; By k\n";

typedef struct {
    MemoryFiles files;
    Report report;
    Loader loader;
    Unit *unit, *saved;
    Session *session;
} EditingBench;

static Unit *load_named(EditingBench *bench, const char *path) {
    Unit *unit = load_unit(&bench->loader, (Paths){&path, 1});
    assert_non_null(unit);
    return unit;
}

static void begin(EditingBench *bench, const char *source) {
    static const char LIBRARY[] = "LBL twice 2 * RTN ; Double\n";
    *bench = (EditingBench){.files = memory_files_new(NULL)};
    bench->loader = (Loader){.files = &bench->files.files, .report = &bench->report};
    memory_files_put(&bench->files, "a.k67", source, strlen(source));
    memory_files_put(&bench->files, "lib.k67", LIBRARY, strlen(LIBRARY));
    bench->unit = load_named(bench, "a.k67");
    bench->session = session_new(bench->unit, bench->loader);
    session_set_switch(bench->session, true);
}

static void end(EditingBench *bench) {
    session_free(bench->session);
    unit_free(bench->unit);
    unit_free(bench->saved);
    memory_files_free(&bench->files);
    report_clear(&bench->report);
}

static void key_in(EditingBench *bench, const char *text) {
    ScriptLine line = script_line_split((Place){.text = word_of(text)});
    ScriptKeys keys = {0};
    assert_true(script_keys_read(&keys, &line, (Keyboard){0}, &bench->report));
    while (script_keys_remain(&keys))
        session_press(bench->session, script_keys_next(&keys, &bench->session->machine));
    script_keys_free(&keys);
}

/* Gives the saved text, which must assemble to the steps in memory. */
static const char *save(EditingBench *bench) {
    assert_true(save_session_program(bench->session, "b.k67"));
    unit_free(bench->saved);
    bench->saved = load_named(bench, "b.k67");
    assert_true(program_equals(&bench->saved->program, &bench->session->machine.program));
    assert_int_equal(bench->saved->modes.digits, bench->session->machine.modes.digits);
    return bench->saved->text.all.text;
}

static void check_edit(const char *source, const char *keys, const char *expected) {
    EditingBench bench;
    begin(&bench, source);
    key_in(&bench, keys);
    assert_true(session_has_unsaved_program(bench.session));
    const char *text = save(&bench);
    if (!strstr(text, expected))
        fail_msg("no \"%s\" in:\n%s", expected, text);
    assert_false(session_has_unsaved_program(bench.session));
    end(&bench);
}

TEST(edits_are_made_in_the_text) {
    check_edit(PROGRAM, "SIN", ";; Prose.\n  SIN\nLBL A            ; Add\n");
    check_edit(PROGRAM, "GTO .001 4 . 5 STO 3", "; Add\n  4.5\n  STO total\n  GSB scale");
    check_edit(PROGRAM, "GTO .002 CHS", "  GSB scale CHS STO + total\n");
    check_edit(PROGRAM, "GTO .001 DEL LBL B", "LBL B            ; Add\n");
    check_edit(PROGRAM, "GTO .009 DEL", "GTO done\nLBL done RTN\n");
    check_edit(PROGRAM, "GTO .016 DEL /", "LBL scale k / RTN ; By k\n");
    check_edit(PROGRAM, "GTO .005 DEL 7", "  175 x>y? GTO done\n");
    check_edit(PROGRAM, "GTO .003 9", "  9125 x>y? GTO done\n");
    check_edit(PROGRAM, "GTO .015 1", "LBL scale 2.51 * RTN");
    check_edit(".register a = 1\nLBL A\n  a = sin(a) ; Turn\n  RTN\n", "GTO .002 ABS",
               "  RCL a ABS SIN STO a ; Turn\n");
    check_edit(".register a = 1\nLBL A\n  a = sin(a)\n  RTN\n", "GTO .004 ABS",
               "  a = sin(a)\n  ABS\n");
    check_edit(".title Empty\n", "LBL A RTN", ".title Empty\nLBL A\n  RTN\n");
}

TEST(a_jump_that_is_keyed_in_gets_its_labels_name) {
    check_edit("LBL A SIN\nLBL again COS GTO again\n", "GTO .001 GSB 0", "LBL A GSB again SIN\n");
}

TEST(labels_are_saved_by_number_if_their_names_would_give_others) {
    check_edit(PROGRAM, "LBL 0 LBL 1", " STO + total\n  125 x>y? GTO ");
}

TEST(an_include_stays_unless_its_own_steps_are_edited) {
    const char *source = ".title Tally\nLBL A GSB twice RTN\n.include lib.k67\n";
    check_edit(source, "GTO .002 ABS", "LBL A GSB twice ABS RTN\n.include lib.k67\n");
    check_edit(source, "GTO .005 DEL 3", "; Double");
}

TEST(the_modes_are_saved_as_they_are) {
    EditingBench bench;
    begin(&bench, ".title Tally\n.mode FIX 3\nLBL A RTN\n");
    session_set_switch(bench.session, false);
    key_in(&bench, "DSP 5");
    assert_string_equal(save(&bench), ".title Tally\n.mode FIX 5 DEG\nLBL A RTN\n");
    end(&bench);
}

TEST(the_comments_on_mode_lines_are_kept) {
    EditingBench bench;
    begin(&bench, ".mode FIX 3       ; Mills\n.mode RAD ; For the sine\n.mode F1\nLBL A RTN\n");
    session_set_switch(bench.session, false);
    key_in(&bench, "DSP 5");
    assert_string_equal(save(&bench), ".mode FIX 5 RAD F1 ; Mills; For the sine\nLBL A RTN\n");
    end(&bench);
}

TEST(names_and_breakpoints_follow_their_steps_until_memory_is_cleared) {
    EditingBench bench;
    begin(&bench, PROGRAM);
    Session *session = bench.session;
    session_set_breakpoint(session, 12, true);
    key_in(&bench, "GTO .001 SIN");
    assert_int_equal(unit_find_name(session_source(session), word_of("scale"), NAME_LABEL)->number,
                     13);
    assert_int_equal(session_source(session)->code.steps[13].place.line, 10);
    assert_true(session->debugger.breakpoints[13] && !session->debugger.breakpoints[12]);
    key_in(&bench, "f CLX");
    assert_null(session_source(session));
    assert_int_equal(session->debugger.marks, 0);
    session_undo(session, 1);
    assert_string_equal(unit_title(session_source(session)), "Tally");
    assert_true(session->debugger.breakpoints[13]);
    end(&bench);
}

TEST(random_edits_are_saved_exactly_and_nearly_always_with_the_prose) {
    enum { ROUNDS = 200 };
    uint64_t seed = 3;
    int with_prose = 0;
    for (int round = 0; round < ROUNDS; round++) {
        EditingBench bench;
        begin(&bench, PROGRAM);
        for (int edits = 1 + random_below(&seed, 4); edits; edits--) {
            const Step *step = &STEPS[random_below(&seed, STEP_CODES)];
            for (int moves = random_below(&seed, 8); moves; moves--)
                session_press(bench.session, KEY67_SST);
            key_in(&bench, step->unused || !random_below(&seed, 3) ? "DEL" : step->name);
        }
        const char *text = save(&bench);
        assert_string_equal(unit_title(bench.saved), "Tally");
        with_prose += strstr(text, ";; Prose.") != NULL;
        end(&bench);
    }
    assert_in_range(with_prose, ROUNDS * 95 / 100, ROUNDS);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(edits_are_made_in_the_text),
        cmocka_unit_test(a_jump_that_is_keyed_in_gets_its_labels_name),
        cmocka_unit_test(labels_are_saved_by_number_if_their_names_would_give_others),
        cmocka_unit_test(an_include_stays_unless_its_own_steps_are_edited),
        cmocka_unit_test(the_modes_are_saved_as_they_are),
        cmocka_unit_test(the_comments_on_mode_lines_are_kept),
        cmocka_unit_test(names_and_breakpoints_follow_their_steps_until_memory_is_cleared),
        cmocka_unit_test(random_edits_are_saved_exactly_and_nearly_always_with_the_prose),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
