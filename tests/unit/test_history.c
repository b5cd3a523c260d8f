/* Going back gives exactly the state that the machine was in. */
#include "tests/unit/support.h"

#include "sim/session/history.h"

#include <stdlib.h>

/* Flags, stack lift and return addresses all change as it goes round. */
#define BUSY_LOOP                                                                                  \
    "LBL A 1 STO + 1 SF 0 RCL 1 GSB 1 PAUSE CF 0 GSB 2 GTO A LBL 1 SQRT -x- GSB 2 STO 2 RTN LBL "  \
    "2 ENTER CLX RTN"

static void check_same(const Machine *a, const Machine *b) {
    for (int cell = 0; cell < CELL_COUNT; cell++)
        assert_true(number_equals(machine_cell(a, cell), machine_cell(b, cell)));
    assert_string_equal(machine_display(a).text, machine_display(b).text);
    assert_true(program_equals(&a->program, &b->program));
    assert_int_equal(a->pointer, b->pointer);
    assert_int_equal(a->call_count, b->call_count);
    for (int i = 0; i < a->call_count; i++)
        assert_int_equal(a->calls[i], b->calls[i]);
    for (int flag = 0; flag < FLAG_COUNT; flag++)
        assert_int_equal(a->modes.flags[flag], b->modes.flags[flag]);
    assert_int_equal(a->modes.angle, b->modes.angle);
    assert_int_equal(a->modes.format, b->modes.format);
    assert_int_equal(a->modes.digits, b->modes.digits);
    assert_int_equal(a->lift, b->lift);
    assert_int_equal(a->entry.active, b->entry.active);
    assert_int_equal(a->pending.count, b->pending.count);
    assert_int_equal(a->paused, b->paused);
    assert_int_equal(a->wait, b->wait);
    assert_int_equal(a->microseconds, b->microseconds);
    assert_int_equal(a->running, b->running);
}

/* Serves the machine until it is about to run a step, and has run `steps` in all. */
static void run_to(History *history, Machine *machine, uint64_t steps) {
    while (machine->steps < steps || !machine_can_run(machine))
        history_apply(history, machine,
                      machine_can_run(machine)
                          ? (Event){.kind = EVENT_RUN, .amount = steps - machine->steps}
                          : (Event){.kind = EVENT_LAPSE, .amount = 1});
}

TEST(steps_back_over_more_than_ten_thousand_steps) {
    enum { LONG_AGO = 1000000, MARKS = 30, SPACING = 997 };
    Machine machine = machine_with(BUSY_LOOP), *marks = allocate(MARKS * sizeof *marks);
    History *history = history_new(&machine, NULL);
    history_apply(history, &machine, (Event){.kind = EVENT_KEY, .what = KEY67_A});
    for (int i = 0; i < MARKS; i++) {
        run_to(history, &machine, LONG_AGO + (uint64_t)i * SPACING);
        marks[i] = machine;
    }
    for (int i = MARKS - 2; i >= 0; i--) {
        assert_int_equal(history_step_back(history, &machine, SPACING), SPACING);
        check_same(&machine, &marks[i]);
    }
    assert_in_range(history_step_back(history, &machine, LONG_AGO), 1, LONG_AGO - 1);
    history_free(history);
    free(marks);
}

TEST(steps_back_within_one_long_run_and_keeps_it_as_one_event) {
    enum { SLICE = 70001, SLICES = 300, BACK = 3 * SLICE + 5 };
    const Event slice = {.kind = EVENT_RUN, .amount = SLICE};
    Machine machine = machine_with("LBL A ISZ SF 1 GSB 1 CF 1 GTO A LBL 1 CLX RTN");
    History *history = history_new(&machine, NULL);
    history_apply(history, &machine, (Event){.kind = EVENT_KEY, .what = KEY67_A});
    Machine early = machine, late = machine;
    for (int i = 0; i < SLICES; i++) {
        late = i == SLICES - 4 ? machine : late;
        history_apply(history, &machine, slice);
    }
    assert_int_equal(history_chapter(history, 0)->count, 2);
    machine_run(&late, 4 * SLICE - BACK);
    assert_int_equal(history_step_back(history, &machine, BACK), BACK);
    check_same(&machine, &late);

    machine_run(&early, SLICE + 1);
    history_step_back(history, &machine, machine.steps - early.steps);
    check_same(&machine, &early);
    history_free(history);
}

TEST(undoes_random_keys_and_cards_one_by_one) {
    enum { ACTIONS = 1500 };
    uint64_t seed = 5;
    Machine machine = machine_with(BUSY_LOOP), *before = allocate(ACTIONS * sizeof *before);
    History *history = history_new(&machine, NULL);
    for (int i = 0; i < ACTIONS; i++) {
        before[i] = machine;
        if (random_below(&seed, 100) == 0) {
            machine = machine_with("LBL A 2 * RTN");
            history_note_change(history, &machine, (OutsideChange){.kind = CHANGE_LOAD}, NULL);
            continue;
        }
        history_apply(history, &machine,
                      (Event){.kind = EVENT_KEY,
                              .what = (uint8_t)KEYBOARD[random_below(&seed, KEY_COUNT)].key});
        history_apply(history, &machine, (Event){.kind = EVENT_RUN, .amount = 50});
    }
    for (int i = ACTIONS - 1; i >= 0; i--) {
        assert_true(history_undo(history, &machine));
        check_same(&machine, &before[i]);
    }
    assert_false(history_undo(history, &machine));
    history_free(history);
    free(before);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(steps_back_over_more_than_ten_thousand_steps),
        cmocka_unit_test(steps_back_within_one_long_run_and_keeps_it_as_one_event),
        cmocka_unit_test(undoes_random_keys_and_cards_one_by_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
