/* Properties of the keys that a script's words stand for, held against the machine. */
#include "tests/unit/support.h"

#include "sim/script/directives.h"
#include "sim/script/keys.h"

#include <stdio.h>

static ScriptLine line_of(const char *text) {
    return script_line_split((Place){.text = word_of(text)});
}

/* Gives how many keys it took. */
static size_t play(Session *session, const char *text) {
    ScriptLine line = line_of(text);
    ScriptKeys keys = {0};
    assert_true(
        script_keys_read(&keys, &line, keyboard_of(session, KEY67_NONE), session->loader.report));
    while (script_keys_remain(&keys))
        session_press(session, script_keys_next(&keys, &session->machine));
    assert_null(keys.problem);
    size_t count = keys.pressed.length;
    script_keys_free(&keys);
    return count;
}

/* The expected value is worked out from the digits, not by keying them. */
TEST(every_literal_gives_its_value) {
    uint64_t seed = 12;
    for (int i = 0; i < 3000; i++) {
        int digits = 1 + random_below(&seed, 99999), length = snprintf(NULL, 0, "%d", digits);
        int exponent = random_below(&seed, 2) ? -99 + random_below(&seed, 8)
                                              : -99 + random_below(&seed, 200 - length);
        bool negative = random_below(&seed, 2);
        char text[40];
        snprintf(text, sizeof text, "%s%d%s%d ENTER", negative ? "-" : "", digits,
                 i % 2 ? "e" : " EEX ", exponent);
        Machine machine = machine_power_on();
        press(&machine, text);
        uint64_t mantissa = (uint64_t)digits;
        while (mantissa < 1000000000)
            mantissa *= 10;
        assert_int_equal(machine.x.mantissa, mantissa);
        assert_int_equal(machine.x.exponent, exponent + length - 1);
        assert_int_equal(machine.x.negative, negative);
    }
}

enum { ROUTINES = 30 };

/* More names than there are real labels. Routine n shows n. */
static Unit *unit_with_shared_labels(void) {
    Buffer source = {0};
    for (int n = 1; n <= ROUTINES; n++)
        buffer_printf(&source, "GTO r%d LBL r%d %d PAUSE RTN\n", n, n, n);
    Unit *unit = assembled(buffer_text(&source));
    buffer_free(&source);
    return unit;
}

TEST(a_name_reaches_its_own_label_from_anywhere) {
    Unit *unit = unit_with_shared_labels();
    Report report = {0};
    Session *session = session_new(unit, (Loader){.report = &report});
    uint64_t seed = 67;
    int direct = 0;
    for (int i = 0; i < 600; i++) {
        int n = 1 + random_below(&seed, ROUTINES);
        char text[40];
        snprintf(text, sizeof text, "GTO .%03d %s r%d%s", random_below(&seed, PROGRAM_STEPS + 1),
                 i % 2 ? "GSB" : "GTO", n, i % 2 ? "" : " R/S");
        direct += play(session, text) <= 9;
        assert_int_equal(number_whole_part(session->machine.x), n);
    }
    assert_in_range(direct, 1, 599);
    session_free(session);
    unit_free(unit);
}

TEST(keys_for_prose_work_wherever_the_pointer_is) {
    Unit *unit = unit_with_shared_labels();
    Report report = {0};
    Session *session = session_new(unit, (Loader){.report = &report});
    for (int n = ROUTINES; n; n--) {
        char text[40];
        snprintf(text, sizeof text, "GSB r%d", n);
        ScriptLine line = line_of(text);
        Buffer keys = {0};
        assert_true(script_keys_for_prose(&line, unit, &keys, &report));
        for (size_t i = 0; i < keys.length; i++)
            session_press(session, (Key)keys.data[i]);
        assert_int_equal(number_whole_part(session->machine.x), n);
        buffer_free(&keys);
    }
    session_free(session);
    unit_free(unit);
}

TEST(directives_are_worded_for_an_article) {
    static const char *const CASES[][2] = {
        {".switch RUN", "Switch to RUN"},
        {".undo", "In the simulator, undo 1 key"},
        {".interrupt 7", "Stop the run with any key, 7 steps from now"},
        {".set X 5", "Set X 5"},
        {".delete", "In the simulator, remove every breakpoint"},
        {".break 3", "In the simulator, set a breakpoint at 3"},
        {".next 2", "In the simulator, run 2 steps, going over calls"},
        {".pause stop", "From here on, key in during each pause"},
        {".break", ""},
        {".show", ""}};
    Report report = {0};
    Session *session = session_new(NULL, (Loader){.report = &report});
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        ScriptLine line = line_of(CASES[i][0]);
        Buffer instruction = {0};
        assert_true(script_run_and_word(session, &line, &instruction));
        assert_string_equal(buffer_text(&instruction), CASES[i][1]);
        buffer_free(&instruction);
    }
    session_free(session);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_literal_gives_its_value),
        cmocka_unit_test(a_name_reaches_its_own_label_from_anywhere),
        cmocka_unit_test(keys_for_prose_work_wherever_the_pointer_is),
        cmocka_unit_test(directives_are_worded_for_an_article),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
