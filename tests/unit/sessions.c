/* Holding a shortened program against the original, by pressing the same keys on both. */
#include "tests/unit/sessions.h"

#include "tests/unit/support.h"

#include <stdio.h>
#include <string.h>

enum { RUNS = 8, MOST_STEPS_RUN = 150 };

typedef struct {
    const Unit *before, *after;
    Machine old, new;
    ShrinkOptions options;
    uint64_t *seed;
    int last_step; /* that the old program ran; NO_STEP at first */
    Buffer keys;
} Comparison;

static void require_same(const Comparison *comparison, bool is_same, const char *what) {
    if (is_same)
        return;
    fprintf(stderr, "%s\nbecame\n%s\n", comparison->before->text.all.text,
            comparison->after->text.all.text);
    fail_msg("%s differs%s after: %s", what, comparison->options.no_resume ? " (no resume)" : "",
             buffer_text(&comparison->keys));
}

static void press_both(Comparison *comparison, const char *keys) {
    buffer_printf(&comparison->keys, "%s  ", keys);
    press_only(&comparison->old, keys);
    press_only(&comparison->new, keys);
}

static Number random_number(uint64_t *seed) {
    int kind = random_below(seed, 8);
    uint64_t first = 1 + (uint64_t)random_below(seed, kind < 4 ? 3 : 9);
    uint64_t rest = kind < 4 ? 0 : (uint64_t)random_below(seed, 1000000000);
    Number value = {first * 1000000000 + rest, kind < 6 ? 0 : random_below(seed, 5) - 2,
                    !random_below(seed, 4)};
    return kind ? value : (Number){0};
}

static void key_in_something(Comparison *comparison) {
    static const char *const KEYS[] = {"",        "",      "",    "0",     "1",         "2",
                                       "1.7 CHS", "ENTER", "CLX", "3 CLX", "2 ENTER 2", "4 ENTER"};
    press_both(comparison, KEYS[random_below(comparison->seed, COUNT_OF(KEYS))]);
}

static bool may_resume(const Comparison *comparison) {
    const Code *code = &comparison->before->code;
    int last = comparison->last_step;
    if (last >= code->length)
        return false;
    bool is_given_up = (last == NO_STEP || code_step(code, last)->op == OP_RTN) &&
                       code_step(code, last + 1)->op == OP_LBL;
    return !(comparison->options.no_resume && is_given_up);
}

/* A letter, unless it is only the real label of a name; or a digit that no jump uses. */
static bool is_for_user(const Code *code, Label label) {
    for (int n = 1; n <= code->length; n++) {
        const Step *step = code_step(code, n);
        if (op_takes_label(step->op) && step->operand == label && code_has_named_label(code, n))
            return false;
        if (label < LABEL_A && step_is_jump(step) &&
            (step->operand == label || step->operand == INDIRECT))
            return false;
    }
    return label >= LABEL_A || code_find_real_label(code, 1, label);
}

/* Keys with no label are pressed too, but seldom, for their Error ends the comparison. */
static void start_run(Comparison *comparison) {
    const Code *code = &comparison->before->code;
    if (may_resume(comparison) && random_below(comparison->seed, 5) < 2) {
        press_both(comparison, "R/S");
        return;
    }
    for (int tries = 0; tries < 200; tries++) {
        Label label = random_below(comparison->seed, LABEL_COUNT);
        if (!is_for_user(code, label) ||
            (!code_find_real_label(code, 1, label) && random_below(comparison->seed, 60)))
            continue;
        char keys[16];
        snprintf(keys, sizeof keys, "%s%c", label < LABEL_A ? "f GTO " : "", label_name(label));
        press_both(comparison, keys);
        return;
    }
}

static bool jumps_outside_promise(const Comparison *comparison) {
    const Step *step = program_step(&comparison->old.program, comparison->old.pointer);
    Number i = comparison->old.registers[REGISTER_I];
    if (!step_is_jump(step) || step->operand != INDIRECT)
        return false;
    if (i.negative)
        return true;
    Label label = (Label)number_whole_part(i);
    return label >= LABEL_COUNT || !code_find_real_label(&comparison->before->code, 1, label);
}

/* Runs the old program until it shows something or stops. False if nothing more is promised. */
static bool advance_old(Comparison *comparison, int *steps_left) {
    Machine *old = &comparison->old;
    while (machine_can_run(old)) {
        if (!*steps_left || jumps_outside_promise(comparison))
            return false;
        --*steps_left;
        comparison->last_step = old->pointer;
        Op op = program_step(&old->program, old->pointer)->op;
        machine_run(old, 1);
        bool has_overflowed = !old->running && !old->fault && op != OP_RTN && op != OP_RUN_STOP;
        if (has_overflowed || old->wait == WAIT_FOREVER)
            return false;
    }
    return true;
}

static void compare_state(const Comparison *comparison) {
    const Machine *old = &comparison->old, *new = &comparison->new;
    for (int cell = 0; cell < CELL_COUNT; cell++) {
        require_same(comparison, number_equals(machine_cell(old, cell), machine_cell(new, cell)),
                     cell < CELL_X ? "a register" : "the stack");
    }
    require_same(comparison, old->lift == new->lift, "lift");
    Modes a = old->modes, b = new->modes;
    require_same(comparison, a.angle == b.angle && a.format == b.format && a.digits == b.digits,
                 "a mode");
    require_same(comparison, memcmp(a.flags, b.flags, sizeof a.flags) == 0, "a flag");
}

/* False if the comparison is over. */
static bool compare_run(Comparison *comparison) {
    Machine *old = &comparison->old, *new = &comparison->new;
    for (int steps_left = MOST_STEPS_RUN; advance_old(comparison, &steps_left);) {
        machine_run(new, 10 * MOST_STEPS_RUN);
        require_same(comparison, strcmp(machine_display(old).text, machine_display(new).text) == 0,
                     "the display");
        if (old->fault)
            return false;
        require_same(comparison,
                     old->running == new->running && old->paused == new->paused &&
                         old->wait == new->wait,
                     "what it waits for");
        if (!machine_is_printing(old))
            compare_state(comparison);
        if (!machine_is_showing(old))
            return !machine_awaits_card(old);
        if (old->paused && !random_below(comparison->seed, 3))
            key_in_something(comparison);
        machine_lapse(old);
        machine_lapse(new);
    }
    return false;
}

int sessions_compare(const Unit *before, const Unit *after, ShrinkOptions options, int count,
                     uint64_t *seed) {
    int runs = 0;
    for (int i = 0; i < count; i++) {
        Comparison comparison = {.before = before,
                                 .after = after,
                                 .old = machine_power_on(),
                                 .new = machine_power_on(),
                                 .options = options,
                                 .seed = seed,
                                 .last_step = NO_STEP};
        machine_replace_program(&comparison.old, &before->program, before->modes);
        machine_replace_program(&comparison.new, &after->program, after->modes);
        for (int cell = 0; cell < CELL_COUNT; cell++) {
            Number value = random_number(seed);
            machine_set_cell(&comparison.old, cell, value);
            machine_set_cell(&comparison.new, cell, value);
        }
        for (int run = 0; run < RUNS; run++, runs++) {
            key_in_something(&comparison);
            start_run(&comparison);
            if (!compare_run(&comparison))
                break;
        }
        buffer_free(&comparison.keys);
    }
    return runs;
}
