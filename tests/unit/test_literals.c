/* Every literal and constant gives its value on the machine. The C library says what that is. */
#include "tests/unit/support.h"

#include "asm/isa/advice.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { ROUNDS = 1500 };

typedef struct {
    char mantissa[16];
    int exponent;
    char text[32];
    double value;
} Sample;

/* Most have an exponent near a limit, where the order of the keys matters. */
static Sample random_sample(uint64_t *seed) {
    for (;;) {
        Sample sample = {.mantissa = "-"};
        char *next = sample.mantissa + random_below(seed, 2);
        int count = 1 + random_below(seed, 10), point = random_below(seed, count + 4);
        for (int i = 0; i < count; i++) {
            if (i == point)
                *next++ = '.';
            *next++ = (char)('0' + (random_below(seed, 3) ? random_below(seed, 10) : 0));
        }
        *next = '\0';
        sample.exponent = (99 - random_below(seed, random_below(seed, 3) ? 12 : 100)) *
                          (random_below(seed, 3) ? -1 : 1);
        snprintf(sample.text, sizeof sample.text, "%se%d", sample.mantissa, sample.exponent);
        sample.value = strtod(sample.text, NULL);
        double size = sample.value < 0 ? -sample.value : sample.value;
        if (size >= 1e-99 && size < 1e100)
            return sample;
    }
}

__attribute__((format(printf, 2, 3))) static void assert_gives(double value, const char *format,
                                                               ...) {
    char source[200], wanted[32];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(source, sizeof source, format, arguments);
    va_end(arguments);
    Machine machine = machine_with(source);
    press(&machine, "R/S");
    snprintf(wanted, sizeof wanted, "%.9e", value);
    assert_string_equal(number_text(machine.x).text, wanted);
}

TEST(a_literal_gives_its_value) {
    uint64_t seed = 1;
    for (int round = 0; round < ROUNDS; round++) {
        Sample sample = random_sample(&seed);
        assert_gives(sample.value, "%s", sample.text);
        assert_gives(sample.value, "%s EEX %d", sample.mantissa, sample.exponent);
    }
}

TEST(chs_after_a_constant_negates_it) {
    uint64_t seed = 2;
    for (int round = 0; round < ROUNDS / 3; round++) {
        Sample sample = random_sample(&seed);
        assert_gives(-sample.value, ".const k = %s\nk CHS", sample.text);
        assert_gives(sample.value, ".const k = %s\nk CHS\nCHS", sample.text);
        assert_gives(-strtod(sample.mantissa, NULL), ".const k = %s\nk CHS", sample.mantissa);
    }
}

TEST(keystrokes_keep_their_meaning) {
    assert_gives(2.5e3, ".const k = 2.5\nk EEX 3");
    assert_gives(2.5e-3, ".const k = 2.5\nk EEX 3 CHS");
    assert_gives(2e-3, ".const k = 3\n2 EEX k CHS");
    assert_gives(2.5e-3, "2.5e3 CHS");
}

TEST(the_shortest_keying_has_the_same_value_and_is_no_longer) {
    uint64_t seed = 3;
    for (int round = 0; round < ROUNDS; round++) {
        Sample sample = random_sample(&seed);
        Literal written;
        literal_read(word_of(round % 2 ? sample.text : sample.mantissa), &written);
        Literal shortest = literal_shortest(written.value);
        Buffer keys = {0};
        for (int i = 0; i < shortest.count; i++)
            buffer_printf(&keys, "%s ", STEPS[shortest.codes[i]].name);
        assert_in_range(shortest.count, 1, written.count);
        assert_gives(round % 2 ? sample.value : strtod(sample.mantissa, NULL), "%s",
                     buffer_text(&keys));
        buffer_free(&keys);
    }
}

/* Runs the steps that the advice quotes, and gives whether the step after them ran. */
static bool advised_test_holds(const char *lacking, int y, int x) {
    const char *quoted = strchr(advice_on_lacking_step(word_of(lacking)), '\'') + 1;
    char source[100];
    snprintf(source, sizeof source, "%d ENTER %d %.*s SF 0", y, x, (int)strcspn(quoted, "'"),
             quoted);
    Machine machine = machine_with(source);
    press(&machine, "R/S");
    return machine.modes.flags[0];
}

TEST(the_advice_for_a_lacking_test_has_its_logic) {
    for (int x = -1; x <= 1; x++) {
        for (int y = -1; y <= 1; y++) {
            assert_int_equal(advised_test_holds("x>=y?", y, x), x >= y);
            assert_int_equal(advised_test_holds("x<y?", y, x), x < y);
            assert_int_equal(advised_test_holds("x≥0?", y, x), x >= 0);
            assert_int_equal(advised_test_holds("x≤0", y, x), x <= 0);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_literal_gives_its_value),
        cmocka_unit_test(chs_after_a_constant_negates_it),
        cmocka_unit_test(keystrokes_keep_their_meaning),
        cmocka_unit_test(the_shortest_keying_has_the_same_value_and_is_no_longer),
        cmocka_unit_test(the_advice_for_a_lacking_test_has_its_logic),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
