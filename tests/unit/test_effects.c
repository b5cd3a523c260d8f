/* The stack, lift and entry columns of steps.def, held against the machine. */
#include "tests/unit/support.h"

#include "asm/isa/effects.h"

/* Distinct, and fit for every function: X is whole for N!, and small for the arcs. */
static const char *const VALUES[LEVEL_COUNT] = {"1", "2.25", "3.5", "4.75", "5.125"};

static Number *level_of(Machine *machine, Level level) {
    Number *levels[] = {&machine->x, &machine->y, &machine->z, &machine->t, &machine->last_x};
    return levels[level];
}

/* A run that is about to take the step, with labels for it to jump to. */
static Machine before(int code, bool lift) {
    Machine machine = machine_with("LBL A");
    Program program = {{[1] = (uint8_t)code}};
    for (Label label = 0; label < LABEL_COUNT; label++)
        program.codes[10 + label] = (uint8_t)step_code(OP_LBL, label);
    press(&machine, "6 ENTER 7 SIGMA+ 8 ENTER 11 SIGMA+ 9 STO I");
    machine_replace_program(&machine, &program, POWER_ON_MODES);
    for (Level level = 0; level < LEVEL_COUNT; level++)
        *level_of(&machine, level) = number(VALUES[level]);
    machine.pointer = 1;
    machine.running = true;
    machine.lift = lift;
    return machine;
}

static void take_step(Machine *machine) {
    machine_run(machine, 1);
    assert_false(machine->fault);
}

static void finish_showing(Machine *machine) {
    while (machine_is_showing(machine))
        machine_lapse(machine);
}

TEST(each_step_moves_the_stack_and_sets_lift_as_its_row_says) {
    for (int i = 0; i < 2 * STEP_CODES; i++) {
        const Step *step = &STEPS[i / 2];
        bool lift = i % 2;
        Machine machine = before(i / 2, lift);
        StackMove move = stack_move(step, lift);
        take_step(&machine);
        finish_showing(&machine);
        if (step->op == OP_WRITE_DATA)
            machine_press(&machine, KEY67_CLX);
        for (Level level = 0; level < LEVEL_COUNT; level++)
            if (move.from[level] != LEVEL_NEW)
                assert_number(*level_of(&machine, level), VALUES[move.from[level]]);
        assert_int_equal(machine.lift, lift_after(step, lift));
    }
}

static bool has_same_results(Machine *a, Machine *b, StackMove move) {
    bool same = a->pointer == b->pointer;
    for (Level level = 0; level < LEVEL_COUNT; level++)
        same = same && (move.from[level] != LEVEL_NEW ||
                        number_equals(*level_of(a, level), *level_of(b, level)));
    for (int n = 0; n < REGISTER_COUNT; n++)
        same = same && number_equals(a->registers[n], b->registers[n]);
    return same;
}

TEST(no_result_depends_on_a_level_that_the_row_does_not_read) {
    for (int code = 0; code < STEP_CODES; code++) {
        StackMove move = stack_move(&STEPS[code], true);
        for (Level level = 0; level < LEVEL_COUNT; level++) {
            Machine plain = before(code, true), changed = plain;
            if (move.reads & 1U << level)
                continue;
            *level_of(&changed, level) = number("-77");
            take_step(&plain);
            take_step(&changed);
            assert_true(has_same_results(&plain, &changed, move));
        }
    }
}

TEST(each_step_leaves_a_number_open_or_ends_it_as_its_row_says) {
    for (int code = 0; code < STEP_CODES; code++) {
        const Step *step = &STEPS[code];
        Machine machine = before(code, true);
        machine.entry = entry_of_digit(1);
        take_step(&machine);
        assert_int_equal(machine.entry.active, step->entry != ENTRY_ENDS);
        finish_showing(&machine);
        assert_int_equal(machine.entry.active, step_keeps_entry(step));
    }
}

static Number result_for(int code, Angle angle, Number x) {
    Machine machine = before(code, true);
    machine.modes.angle = angle;
    machine.x = x;
    take_step(&machine);
    return machine.x;
}

TEST(a_function_has_the_symmetry_that_is_claimed_for_it) {
    static const char *const SAMPLES[] = {"3e-40",       "0.123456789", "1",   "45",
                                          "89.99999999", "123.4567891", "180", "9.87654321e12"};
    static const Angle ANGLES[] = {ANGLE_DEG, ANGLE_RAD, ANGLE_GRD};
    int symmetric = 0;
    for (int code = 0; code < STEP_CODES; code++) {
        Symmetry symmetry = op_symmetry(STEPS[code].op);
        symmetric += symmetry != SYMMETRY_NONE;
        for (int i = 0; symmetry != SYMMETRY_NONE && i < COUNT_OF(SAMPLES) * COUNT_OF(ANGLES);
             i++) {
            Number x = number(SAMPLES[i / COUNT_OF(ANGLES)]);
            Angle angle = ANGLES[i % COUNT_OF(ANGLES)];
            Number plain = result_for(code, angle, x);
            assert_true(number_equals(result_for(code, angle, number_negate(x)),
                                      symmetry == SYMMETRY_ODD ? number_negate(plain) : plain));
        }
    }
    assert_true(symmetric > 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_step_moves_the_stack_and_sets_lift_as_its_row_says),
        cmocka_unit_test(no_result_depends_on_a_level_that_the_row_does_not_read),
        cmocka_unit_test(each_step_leaves_a_number_open_or_ends_it_as_its_row_says),
        cmocka_unit_test(a_function_has_the_symmetry_that_is_claimed_for_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
