/* What key scripts cannot reach: keys during a run or a printout, and a card one side at a time. */
#include "tests/unit/support.h"

#define TWO_SIDED_DATA ".data 1 = 11\n.data S2 = 22\n.data I = 33"

static Card long_program(void) {
    Program program = {{[1] = 0xFA, [SIDE_STEPS + 1] = 0xFB}};
    return card_of_program(&program,
                           (Modes){.angle = ANGLE_RAD, .format = FORMAT_FIX, .digits = 4});
}

static void insert(Machine *machine, Card card, int side) {
    assert_true(machine_takes_card(machine));
    machine_read_side(machine, &card.sides[side - 1]);
}

static Card spoiled(Card card) {
    card.sides[0].words[SIDE_WORDS - 1] ^= 1;
    card.sides[1].words[SIDE_WORDS - 1] ^= 1;
    return card;
}

#define assert_program(machine, hex) assert_string_equal(program_hex(&(machine).program).text, hex)

TEST(a_key_stops_a_run_and_does_nothing_else) {
    Machine machine = machine_with("LBL A GSB 1 LBL 1 1 2 3");
    press_only(&machine, "A");
    machine_run(&machine, 4);
    assert_false(machine_takes_card(&machine));
    press_only(&machine, "9");
    assert_shows(&machine, "1.00");
    assert_int_equal(machine.pointer, 5);
    assert_int_equal(machine.call_count, 1);
}

TEST(a_key_cuts_reg_short_but_not_stk) {
    Machine machine = machine_with("LBL A REG 1 RTN LBL B STK 2 RTN");
    press(&machine, "A 9");
    assert_false(machine.running || machine_is_showing(&machine));
    assert_int_equal(machine.pointer, 3);
    press(&machine, "B 9");
    int lapses = 0;
    for (; machine_is_showing(&machine); lapses++) {
        assert_int_equal(machine_showing_milliseconds(&machine), 3170);
        machine_lapse(&machine);
    }
    assert_int_equal(lapses, 4);
    assert_false(machine.running);
    assert_int_equal(machine.pointer, 7);
}

TEST(a_new_program_forgets_a_key_that_was_pressed_during_stk) {
    Machine machine = machine_with("LBL A STK RTN");
    press(&machine, "A 9");
    Machine other = machine_with("LBL A -x- 7 RTN");
    machine_replace_program(&machine, &other.program, other.modes);
    press(&machine, "A");
    machine_lapse(&machine);
    run(&machine);
    assert_shows(&machine, "7.00");
}

TEST(sides_come_in_either_order_and_the_same_side_only_prompts_again) {
    Machine machine = machine_power_on();
    press(&machine, "5 f");
    insert(&machine, long_program(), 2);
    insert(&machine, long_program(), 2);
    assert_shows(&machine, "Crd");
    machine_set_switch(&machine, true);
    assert_false(machine_would_write(&machine));
    machine_set_switch(&machine, false);
    insert(&machine, long_program(), 1);
    assert_shows(&machine, "5.0000");
    assert_int_equal(program_length(&machine.program), SIDE_STEPS + 1);
    press(&machine, "4");
    assert_number(machine.y, "5");
    assert_number(machine.x, "4");
}

TEST(a_whole_card_clears_the_second_half_unless_that_was_just_read) {
    Machine machine = machine_power_on();
    insert(&machine, long_program(), 2);
    insert(&machine, card_of_source("SIN"), 1);
    assert_int_equal(program_length(&machine.program), SIDE_STEPS + 1);
    insert(&machine, card_of_source("SIN"), 1);
    assert_program(machine, "0A");
    insert(&machine, card_of_source(TWO_SIDED_DATA), 2);
    press(&machine, "7");
    assert_shows(&machine, "0.00");
    assert_number(machine.registers[12], "22");
    insert(&machine, card_of_source(".data 1 = 5\n.mode SCI"), 1);
    assert_number(machine.registers[12], "0");
    assert_true(machine.modes.flags[DATA_ENTRY_FLAG]);
    assert_int_equal(machine.modes.format, FORMAT_FIX);
}

TEST(a_bad_checksum_clears_and_shows_error) {
    Machine machine = machine_with("LBL A PAUSE RTN");
    press(&machine, "A");
    insert(&machine, spoiled(long_program()), 1);
    assert_shows(&machine, "Error");
    assert_false(machine.running || machine_takes_card(&machine));
    assert_program(machine, "");
    assert_int_equal(machine.modes.angle, ANGLE_DEG);
    press(&machine, "CLx 9 STO 2 P<>S");
    insert(&machine, spoiled(card_of_source(TWO_SIDED_DATA)), 1);
    assert_number(machine.registers[1], "11");
    assert_number(machine.registers[12], "0");
}

TEST(a_side_of_zeros_is_an_empty_second_side) {
    Machine machine = machine_power_on();
    insert(&machine, (Card){0}, 1);
    assert_shows(&machine, "Crd");
    press(&machine, "1");
    assert_shows(&machine, "0. 00");
}

TEST(merge_keeps_the_steps_up_to_the_pointer) {
    Machine machine = machine_with("SIN COS TAN LN");
    press(&machine, "GTO .002 MERGE f");
    insert(&machine, card_of_source("ABS\n.mode RAD"), 1);
    assert_program(machine, "0A0B26");
    assert_int_equal(machine.pointer, 2);
    assert_int_equal(machine.modes.angle, ANGLE_DEG);
    press(&machine, "MERGE 1");
    insert(&machine, card_of_source("ABS"), 1);
    assert_program(machine, "26");
}

TEST(merge_at_the_last_step_stores_nothing_and_does_not_hang) {
    Machine machine = machine_with("SIN");
    press(&machine, "GTO .224 MERGE");
    insert(&machine, card_of_source("ABS"), 1);
    assert_program(machine, "0A");
    press(&machine, "5");
    assert_shows(&machine, "5.");
}

TEST(merge_loads_only_the_registers_up_to_i) {
    Machine machine = machine_power_on();
    press(&machine, "11.9 CHS ST I MERGE");
    insert(&machine, card_of_source(TWO_SIDED_DATA), 1);
    insert(&machine, card_of_source(TWO_SIDED_DATA), 2);
    assert_number(machine.registers[1], "11");
    assert_number(machine.registers[12], "0");
    assert_number(machine.registers[REGISTER_I], "-11.9");
}

static void lapse(Machine *machine) {
    assert_true(machine->paused);
    machine_lapse(machine);
    run(machine);
}

TEST(a_run_goes_on_after_a_card_in_a_pause) {
    Machine machine = machine_with("LBL A GSB 1 9 RTN LBL 1 PAUSE RCL 1 R/S");
    press(&machine, "A");
    Machine replaced = machine;
    insert(&machine, card_of_source(".data 1 = 5"), 1);
    lapse(&machine);
    assert_shows(&machine, "5.00");
    insert(&replaced, card_of_source("7 RTN"), 1);
    lapse(&replaced);
    assert_shows(&replaced, "7.00");
}

TEST(merge_lasts_through_one_pause_of_a_run) {
    Machine machine = machine_with("LBL A GSB 1 1 + RTN LBL 1 MERGE PAUSE PAUSE");
    press(&machine, "A");
    Machine later = machine;
    insert(&machine, card_of_source("7 RTN"), 1);
    lapse(&machine);
    assert_shows(&machine, "8.00");
    lapse(&later);
    insert(&later, card_of_source("7 RTN"), 1);
    lapse(&later);
    assert_shows(&later, "7.00");
}

TEST(w_data_waits_for_its_card_and_runs_on) {
    Machine machine = machine_with("LBL A PI STO 0 1.5e-3 ENTER CHS ST I W/DATA 4 RTN");
    press(&machine, "A");
    assert_true(machine_would_write(&machine));
    Card card = machine_write_card(&machine);
    const Side expected = {
        {0x1100222, 0x9150000, 0x0000997, [31] = 0x0314159, 0x2654000, 0xCBB8D12}};
    assert_int_equal(card.count, 1);
    assert_memory_equal(&card.sides[0], &expected, sizeof expected);
    run(&machine);
    assert_shows(&machine, "4.00");
}

TEST(odd_digits_on_a_data_card_are_written_back) {
    Card odd = card_of_source(
        ".data 0 = #000012345FF000\n.data 1 = #01000000000250\n.data S0 = 1\n.mode F3");
    Machine machine = machine_power_on();
    insert(&machine, odd, 1);
    insert(&machine, odd, 2);
    press(&machine, "W/DATA");
    Card written = machine_write_card(&machine);
    assert_memory_equal(&written, &odd, sizeof odd);
    assert_number(machine.registers[1], "9.999999999e99");
}

TEST(a_key_cancels_the_second_side_of_a_write) {
    Machine machine = machine_power_on();
    insert(&machine, long_program(), 1);
    insert(&machine, long_program(), 2);
    machine_set_switch(&machine, true);
    Side first = machine_write_side(&machine);
    assert_int_equal(first.words[0], 0x3001422);
    assert_shows(&machine, "Crd");
    press(&machine, "5");
    assert_shows(&machine, "000");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_key_stops_a_run_and_does_nothing_else),
        cmocka_unit_test(a_key_cuts_reg_short_but_not_stk),
        cmocka_unit_test(a_new_program_forgets_a_key_that_was_pressed_during_stk),
        cmocka_unit_test(sides_come_in_either_order_and_the_same_side_only_prompts_again),
        cmocka_unit_test(a_whole_card_clears_the_second_half_unless_that_was_just_read),
        cmocka_unit_test(a_bad_checksum_clears_and_shows_error),
        cmocka_unit_test(a_side_of_zeros_is_an_empty_second_side),
        cmocka_unit_test(merge_keeps_the_steps_up_to_the_pointer),
        cmocka_unit_test(merge_at_the_last_step_stores_nothing_and_does_not_hang),
        cmocka_unit_test(merge_loads_only_the_registers_up_to_i),
        cmocka_unit_test(a_run_goes_on_after_a_card_in_a_pause),
        cmocka_unit_test(merge_lasts_through_one_pause_of_a_run),
        cmocka_unit_test(w_data_waits_for_its_card_and_runs_on),
        cmocka_unit_test(odd_digits_on_a_data_card_are_written_back),
        cmocka_unit_test(a_key_cancels_the_second_side_of_a_write),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
