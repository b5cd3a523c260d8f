/* The reader of options, on a table that no command has yet. */
#include "tests/unit/support.h"

#include "asm/base/options.h"

static const Option OPTIONS[] = {
    {.name = "sizes", .since = RELEASE_1},
    {.name = "size", .since = RELEASE_1},
};

static void take(void *settings, int index, const char *argument) {
    assert_null(argument);
    *(int *)settings = index;
}

/* The index of the option that `word` means, or -1. */
static int option_meant_by(char *word) {
    int taken = -1;
    char *words[] = {"tool", word, NULL};
    Buffer fault = {0};
    options_read(&(OptionTable){OPTIONS, COUNT_OF(OPTIONS), take, &taken}, 1, 2, words, &fault);
    assert_int_equal(fault.length > 0, taken < 0);
    buffer_free(&fault);
    return taken;
}

TEST(a_whole_name_wins_over_one_that_it_abbreviates) {
    assert_int_equal(option_meant_by("--sizes"), 0);
    assert_int_equal(option_meant_by("--size"), 1);
    assert_int_equal(option_meant_by("--siz"), -1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_whole_name_wins_over_one_that_it_abbreviates),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
