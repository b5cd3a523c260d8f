/* Word cards: digits that make no ordinary number. The recordings hold the rest of their display.
 */
#include "tests/unit/support.h"

#define WORD "0eaacafffff009"

static void read_data(Machine *machine, const Data *data) {
    Card card = card_of_data(data, POWER_ON_MODES);
    for (int i = 0; i < card.count; i++)
        machine_read_side(machine, &card.sides[i]);
}

static Machine machine_holding(const char *program, int number, RegisterDigits digits) {
    Machine machine = machine_with(program);
    Data data = {{0}};
    data.registers[number] = digits;
    read_data(&machine, &data);
    return machine;
}

#define assert_cell(machine, cell, expected)                                                       \
    assert_string_equal(machine_cell_text(&(machine), cell).text, expected)

TEST(a_run_moves_and_shows_a_word) {
    Machine machine = machine_holding(
        "LBL A P<>S RCL 1 12 + LSTx RCL 1 ST I CLx x<>I STO 4 P<>S RCL SIGMA+ ABS RTN",
        REGISTER_S0 + 1, 0x0EAACAFFFFF009);
    press(&machine, "A");
    assert_string_equal(machine_display(&machine).text, " Error     .   ");
    assert_cell(machine, CELL_LAST_X, "raw:" WORD);
    assert_cell(machine, REGISTER_I, "0");
    assert_cell(machine, SUM_X, "raw:" WORD);
    assert_int_equal(machine.raw.uses, 1);
    assert_int_equal(STEPS[machine.raw.used_by_code].op, OP_ADD);
    assert_string_equal(raw_text(machine.raw.used_digits).text, "raw:" WORD);
}

TEST(reg_shows_a_word) {
    Machine machine = machine_holding("", 0, 0x0EAACAFFFFF009);
    press(&machine, "REG");
    machine_lapse(&machine);
    assert_shows(&machine, "Error .");
}

TEST(x_limits_what_a_register_keeps) {
    static const struct {
        RegisterDigits digits;
        const char *in_x;
    } CASES[] = {{0x90000000000005, "0"},
                 {0x01000000000501, "0"},
                 {0x01000000000900, "0"},
                 {0x00100000000901, "raw:00100000000901"},
                 {0x00100000000100, "9.999999999e+99"},
                 {0x91000000000500, "-9.999999999e+99"},
                 {0x51000000000200, "raw:59999999999099"}};
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        Machine machine = machine_holding("", 0, CASES[i].digits);
        press(&machine, "RCL 0");
        assert_cell(machine, CELL_X, CASES[i].in_x);
        assert_int_equal(machine_raw_cell(&machine, 0), CASES[i].digits);
    }
}

TEST(y_is_not_limited_until_it_reaches_x) {
    Machine machine = machine_holding("LBL A RCL SIGMA+ RTN", SUM_Y, 0x01000000000100);
    press(&machine, "A");
    assert_int_equal(machine.pointer, 4);
    assert_cell(machine, CELL_Y, "raw:01000000000100");
    press(&machine, "x<>y");
    assert_cell(machine, CELL_X, "9.999999999e+99");
}

TEST(an_overflow_into_x_stops_a_run) {
    Machine machine = machine_holding("LBL A RCL 0 5 RTN", 0, 0x01000000000100);
    press(&machine, "A");
    assert_int_equal(machine.pointer, 3);
}

TEST(only_a_sign_of_0_or_9_changes) {
    Machine machine = machine_holding("", 0, 0x0EAACAFFFFF009);
    press(&machine, "RCL 0 CHS");
    assert_cell(machine, CELL_X, "raw:9eaacafffff009");
    press(&machine, "ABS ABS");
    assert_cell(machine, CELL_X, "raw:" WORD);
    machine = machine_holding("", 0, 0x51000000000000);
    press(&machine, "RCL 0 CHS ABS");
    assert_cell(machine, CELL_X, "raw:51000000000000");
    assert_shows(&machine, "-1.00");
}

TEST(an_error_keeps_a_word_and_clearing_ends_it) {
    Machine machine = machine_holding("", 0, 0x0EAACAFFFFF009);
    press(&machine, "RCL 0 0 / CLx");
    assert_cell(machine, CELL_Y, "raw:" WORD);
    machine_set_cell(&machine, CELL_Y, NUMBER_ONE);
    press(&machine, "CL REG");
    assert_false(machine.raw.any);
}

/* Runs step 001 on two machines: one with a raw 7 in `cell`, and one with an ordinary 7 there,
   which no other cell holds. Gives whether the step used it. */
static bool check_step(int code, int cell) {
    enum { NEAREST = 7 };
    Machine plain = machine_power_on();
    machine_replace_program(&plain, &(Program){{[1] = (uint8_t)code}}, POWER_ON_MODES);
    for (int other = 0; other < CELL_COUNT; other++)
        machine_set_cell(
            &plain, other,
            (Number){other == cell ? NEAREST * E9 : 2 * E9 + (uint64_t)other, 0, false});
    Machine raw = plain;
    raw.raw.any = true;
    raw.raw.digits[cell] = 0x00700000000001;
    press_only(&plain, "SST");
    press_only(&raw, "SST");
    for (int after = 0; after < CELL_COUNT; after++) {
        Number value = machine_cell(&plain, after);
        assert_true(number_equals(machine_cell(&raw, after), value));
        bool is_the_seven = number_equals(number_abs(value), (Number){NEAREST * E9, 0, false});
        if (machine_raw_cell(&raw, after))
            assert_true(is_the_seven);
        else if (is_the_seven && STEPS[code].op != OP_DIGIT)
            assert_true(raw.raw.uses);
    }
    return raw.raw.uses;
}

TEST(every_step_moves_raw_digits_with_their_number) {
    for (int code = 0; code < STEP_CODES; code++)
        for (int cell = 0; cell < CELL_COUNT; cell++)
            check_step(code, cell);
}

TEST(only_arithmetic_counts_as_a_use) {
    assert_true(check_step(step_code(OP_IF_GT_Y, 0), CELL_Y));
    assert_true(check_step(step_code(OP_RCL, INDIRECT), REGISTER_I));
    assert_true(check_step(step_code(OP_STO_ADD, 3), 3));
    assert_true(check_step(step_code(OP_SDEV, 0), SUM_YY));
    assert_false(check_step(step_code(OP_MEAN, 0), SUM_YY));
    assert_false(check_step(step_code(OP_SIN, 0), CELL_Y));
    assert_false(check_step(step_code(OP_STO, 3), CELL_X));
    assert_false(check_step(step_code(OP_PRINT_STACK, 0), CELL_T));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_run_moves_and_shows_a_word),
        cmocka_unit_test(reg_shows_a_word),
        cmocka_unit_test(x_limits_what_a_register_keeps),
        cmocka_unit_test(y_is_not_limited_until_it_reaches_x),
        cmocka_unit_test(an_overflow_into_x_stops_a_run),
        cmocka_unit_test(only_a_sign_of_0_or_9_changes),
        cmocka_unit_test(an_error_keeps_a_word_and_clearing_ends_it),
        cmocka_unit_test(every_step_moves_raw_digits_with_their_number),
        cmocka_unit_test(only_arithmetic_counts_as_a_use),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
