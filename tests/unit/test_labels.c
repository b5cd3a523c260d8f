/* Label allocation: in random programs, every jump is run and must land where its source says. */
#include "tests/unit/support.h"

#include <stdio.h>

enum { MOST_NAMED = 80, INDIRECT_TARGETS = 2 };

/* A program in real labels. Naming some of them gives a source for which an assignment exists. */
typedef struct {
    Program program;
    bool named[PROGRAM_STEPS + 1];
    int named_count;
} LabelPlan;

static int target_of(const LabelPlan *plan, int n) {
    return program_find_label(&plan->program, n, program_step(&plan->program, n)->operand);
}

/* Labels below `written` stay as they are, and the jumps to them. The others go round in turn for
   the most part, which packs them as tightly as can be. */
static LabelPlan random_plan(uint64_t *seed, int written, int palette) {
    LabelPlan plan = {0};
    int labels = 2 + random_below(seed, MOST_NAMED - 1), turn = 0;
    for (int n = 1; n <= PROGRAM_STEPS; n++) {
        bool is_label = random_below(seed, PROGRAM_STEPS - n + 1) < labels;
        Label label =
            is_label && random_below(seed, 4) ? turn++ % palette : random_below(seed, palette);
        bool indirect = !is_label && written >= INDIRECT_TARGETS && random_below(seed, 30) == 0;
        labels -= is_label;
        plan.named[n] = is_label && label >= written;
        plan.named_count += plan.named[n];
        plan.program.codes[n] = (uint8_t)step_code(is_label                ? OP_LBL
                                                   : random_below(seed, 2) ? OP_GTO
                                                                           : OP_GSB,
                                                   indirect ? INDIRECT : label);
    }
    return plan;
}

static void write_source(Buffer *out, const LabelPlan *plan) {
    for (int n = 1; n <= PROGRAM_STEPS; n++) {
        const Step *step = program_step(&plan->program, n);
        int target = op_takes_label(step->op) ? target_of(plan, n) : NO_STEP;
        if (plan->named[target])
            buffer_printf(out, "%.3s at_%d\n", step->name, target);
        else
            buffer_printf(out, "%s\n", step->name);
    }
}

/* Runs the one step `n`, and gives where it went; NO_STEP for an Error. */
static int landing(Machine machine, int n, const char *i) {
    char keys[40];
    snprintf(keys, sizeof keys, "%s ST I GTO .%03d R/S", i, n);
    press_only(&machine, keys);
    machine_run(&machine, 1);
    return machine.fault ? NO_STEP : machine.pointer;
}

static void check_jumps(const LabelPlan *plan, const char *source) {
    Machine machine = machine_with(source);
    for (int n = 1; n <= PROGRAM_STEPS; n++) {
        const Step *step = program_step(&plan->program, n);
        if (step_is_jump(step) && step->operand != INDIRECT)
            assert_int_equal(landing(machine, n, "0"), target_of(plan, n));
        for (Label label = 0; step->operand == INDIRECT && label < INDIRECT_TARGETS; label++)
            if (program_find_label(&plan->program, n, label))
                assert_int_equal(landing(machine, n, label ? "1" : "0"),
                                 program_find_label(&plan->program, n, label));
    }
}

TEST(every_jump_lands_where_its_source_says) {
    uint64_t seed = 67;
    int most = 0;
    for (int round = 0; round < 150; round++) {
        LabelPlan plan =
            random_plan(&seed, random_below(&seed, 5), 6 + random_below(&seed, LABEL_COUNT - 5));
        Buffer source = {0};
        write_source(&source, &plan);
        check_jumps(&plan, buffer_text(&source));
        most = plan.named_count > most ? plan.named_count : most;
        buffer_free(&source);
    }
    assert_true(most > MOST_NAMED - 5);
}

/* `count` routines that are all called from before the first of them. */
static Unit *try_routines(const char *head, int count) {
    Buffer source = {0};
    buffer_printf(&source, "%s\n", head);
    for (int i = 0; i < 2 * count; i++)
        buffer_printf(&source, "%s routine_%d\n", i < count ? "GSB" : "LBL", i % count);
    Unit *unit = try_loading("test.k67", source.data, source.length);
    buffer_free(&source);
    return unit;
}

static void check_room(const char *head, int room) {
    Unit *fits = try_routines(head, room);
    assert_non_null(fits);
    assert_null(try_routines(head, room + 1));
    unit_free(fits);
}

TEST(keys_and_missing_labels_are_never_captured) {
    check_room("", 20);
    check_room("LBL A", 19);
    check_room(".caption b Unfinished", 19);
    check_room("GTO 7", 19);
    check_room("LBL 7", 20);
    check_room("LBL 7 GTO (i)", 19);
}

TEST(digits_are_used_before_letters) {
    Unit *unit = try_routines("", 10);
    assert_string_equal(unit ? program_hex(&unit->program).text : "",
                        "B0B1B2B3B4B5B6B7B8B9F0F1F2F3F4F5F6F7F8F9");
    unit_free(unit);
}

/* Each of 41 labels is jumped to from before the 14 ahead of it, round the ring. No 15 collide
   alone, but a real label can serve only two of them. */
TEST(a_ring_with_no_assignment_is_refused) {
    enum { LABELS = 41, PASSED = 14 };
    Buffer source = {0};
    for (int i = 0; i < LABELS; i++)
        buffer_printf(&source, "GTO ring_%d LBL ring_%d\n", (i + PASSED) % LABELS, i);
    assert_null(try_loading("test.k67", source.data, source.length));
    buffer_free(&source);
}

/* All 20 labels are in use at every point of the ring, and each is free only just in time. */
TEST(the_tightest_packings_are_found) {
    uint64_t seed = 20;
    for (int round = 0; round < 20; round++) {
        int count = LABEL_COUNT * (2 + round % 3), labels[MOST_NAMED] = {0};
        for (int i = 0; i < count; i++) {
            int other = i - random_below(&seed, i % LABEL_COUNT + 1);
            labels[i] = labels[other];
            labels[other] = i % LABEL_COUNT;
        }
        LabelPlan plan = {0};
        for (int i = 0; i < count; i++) {
            plan.named[2 * i + 1] = true;
            plan.program.codes[2 * i + 1] = (uint8_t)step_code(OP_LBL, labels[i]);
            plan.program.codes[2 * i + 2] = (uint8_t)step_code(OP_GTO, labels[i]);
        }
        Buffer source = {0};
        write_source(&source, &plan);
        check_jumps(&plan, buffer_text(&source));
        buffer_free(&source);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_jump_lands_where_its_source_says),
        cmocka_unit_test(keys_and_missing_labels_are_never_captured),
        cmocka_unit_test(the_tightest_packings_are_found),
        cmocka_unit_test(digits_are_used_before_letters),
        cmocka_unit_test(a_ring_with_no_assignment_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
