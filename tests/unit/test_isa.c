/* Every column of the instruction table leads back to its own row. */
#include "tests/unit/support.h"

#include "asm/isa/spelling.h"

#include <string.h>

static int code_named(Word name) {
    Arena arena = {0};
    Words words = word_split(&arena, name);
    Spelled spelled = spell_step(words.items, words.count);
    int code = spelled.words == words.count ? spelled.code : NO_CODE;
    arena_free(&arena);
    return code;
}

TEST(every_spelling_names_its_step) {
    int keyable = 0;
    for (int code = 0; code < STEP_CODES; code++) {
        const Step *step = &STEPS[code];
        if (step->unused)
            continue;
        keyable++;
        assert_int_equal(code_named(word_of(step->name)), code);
        assert_int_equal(code_named(word_of(step->printed)), code);
        assert_int_equal(code_named(word_of(step->hp97_name)), code);
        for (Word rest = word_of(step->spellings); rest.length;)
            assert_int_equal(code_named(word_take_to_bar(&rest)), code);
    }
    assert_int_equal(keyable, 250);
}

TEST(every_name_keys_in_its_step) {
    for (int code = 0; code < STEP_CODES; code++) {
        if (STEPS[code].unused)
            continue;
        Machine machine = machine_power_on();
        machine_set_switch(&machine, true);
        press(&machine, STEPS[code].name);
        assert_int_equal(machine.pointer, 1);
        assert_int_equal(machine.program.codes[1], code);
    }
}

TEST(the_legends_on_its_keys_name_each_step) {
    for (int code = 0; code < STEP_CODES; code++) {
        Buffer legends = {0};
        for (int i = 0; i < STEPS[code].keycodes.count; i++)
            buffer_printf(&legends, "%s ", step_legend(&STEPS[code], i));
        if (!STEPS[code].unused)
            assert_int_equal(code_named(word_of(buffer_text(&legends))), code);
        buffer_free(&legends);
    }
}

TEST(case_matters_only_in_label_letters_and_i) {
    static const struct {
        const char *name;
        int code;
    } CASES[] = {{"lbl a", 0xEA},   {"lbl A", 0xFA},     {"sto a", 0x9A},  {"sto i", 0x3E},
                 {"sto I", 0x9F},   {"GTO I", 0xDF},     {"isz", 0x5C},    {"ISZ i", 0x5D},
                 {"F lbl A", 0xFA}, {"LBL f A", 0xEA},   {"f 4", NO_CODE}, {"STD", NO_CODE},
                 {"x 2", NO_CODE},  {"STO + A", NO_CODE}};
    for (int i = 0; i < COUNT_OF(CASES); i++)
        assert_int_equal(code_named(word_of(CASES[i].name)), CASES[i].code);
}

TEST(a_literal_has_the_value_that_its_keys_give) {
    static const char *const LITERALS[] = {"0",      "7",      "-1.5e-3",   "0.000012",
                                           "120e97", ".5e-98", "9999999999"};
    for (int i = 0; i < COUNT_OF(LITERALS); i++) {
        Machine machine = machine_with(LITERALS[i]);
        press(&machine, "R/S");
        assert_number(machine.x, LITERALS[i]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_spelling_names_its_step),
        cmocka_unit_test(every_name_keys_in_its_step),
        cmocka_unit_test(the_legends_on_its_keys_name_each_step),
        cmocka_unit_test(case_matters_only_in_label_letters_and_i),
        cmocka_unit_test(a_literal_has_the_value_that_its_keys_give),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
