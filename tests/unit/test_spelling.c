/* When a shift key decides the step, and how an operand may be written. */
#include "tests/unit/support.h"

#include "asm/isa/spelling.h"

typedef struct {
    const char *text;
    int words;        /* that the first step takes */
    const char *name; /* of that step */
} Case;

static void check(const Case *cases, int count) {
    for (int i = 0; i < count; i++) {
        Arena arena = {0};
        Words words = word_split(&arena, word_of(cases[i].text));
        Spelled spelled = spell_step(words.items, words.count);
        assert_string_equal(spelled.words ? STEPS[spelled.code].name : "", cases[i].name);
        assert_int_equal(spelled.words, cases[i].words);
        arena_free(&arena);
    }
}

TEST(g_decides_where_the_keyboard_prints_one_legend_for_two_steps) {
    static const Case CASES[] = {
        {"g SIN", 2, "ASIN"},    {"g cos", 2, "ACOS"},    {"G TAN", 2, "ATAN"},
        {"g ISZ", 2, "ISZ (i)"}, {"g DSZ", 2, "DSZ (i)"}, {"g →R", 2, "D->R"},
        {"g ->R", 2, "D->R"},    {"g LBL A", 3, "LBL a"}, {"g GSB E", 3, "GSB e"},
    };
    check(CASES, COUNT_OF(CASES));
}

TEST(otherwise_the_name_decides) {
    static const Case CASES[] = {
        {"f SIN", 2, "SIN"},   {"h SIN", 2, "SIN"}, {"f SIN-1", 2, "ASIN"}, {"f PAUSE", 2, "PAUSE"},
        {"f FRAC", 2, "FRAC"}, {"f ->R", 2, "->R"}, {"g P->R", 2, "->R"},   {"g ISZ I", 3, "ISZ"},
        {"g RND", 2, "RND"},   {"g LN", 2, "LN"},   {"g %", 2, "%"},        {"g ->H", 2, "->H"},
    };
    check(CASES, COUNT_OF(CASES));
}

TEST(an_operand_may_have_a_leading_zero) {
    static const Case CASES[] = {
        {"STO 01", 2, "STO 1"}, {"STO + 09", 3, "STO + 9"}, {"f LBL 00", 3, "LBL 0"},
        {"F? 03", 2, "F? 3"},   {"DSP 02", 2, "DSP 2"},     {"STO 0 1", 2, "STO 0"},
        {"ISZ 01", 1, "ISZ"},   {"STO 10", 0, ""},          {"CF01", 0, ""},
        {"STO x01", 0, ""},
    };
    check(CASES, COUNT_OF(CASES));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(g_decides_where_the_keyboard_prints_one_legend_for_two_steps),
        cmocka_unit_test(otherwise_the_name_decides),
        cmocka_unit_test(an_operand_may_have_a_leading_zero),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
