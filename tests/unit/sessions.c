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
} Session;

static void require_same(const Session *session, bool is_same, const char *what) {
    if (is_same)
        return;
    fprintf(stderr, "%s\nbecame\n%s\n", session->before->text.all.text,
            session->after->text.all.text);
    fail_msg("%s differs%s after: %s", what, session->options.no_resume ? " (no resume)" : "",
             buffer_text(&session->keys));
}

static void press_both(Session *session, const char *keys) {
    buffer_printf(&session->keys, "%s  ", keys);
    press_only(&session->old, keys);
    press_only(&session->new, keys);
}

static Number random_number(uint64_t *seed) {
    int kind = random_below(seed, 8);
    uint64_t first = 1 + (uint64_t)random_below(seed, kind < 4 ? 3 : 9);
    uint64_t rest = kind < 4 ? 0 : (uint64_t)random_below(seed, 1000000000);
    Number value = {first * 1000000000 + rest, kind < 6 ? 0 : random_below(seed, 5) - 2,
                    !random_below(seed, 4)};
    return kind ? value : (Number){0};
}

static void key_in_something(Session *session) {
    static const char *const KEYS[] = {"",        "",      "",    "0",     "1",         "2",
                                       "1.7 CHS", "ENTER", "CLX", "3 CLX", "2 ENTER 2", "4 ENTER"};
    press_both(session, KEYS[random_below(session->seed, COUNT_OF(KEYS))]);
}

static bool may_resume(const Session *session) {
    const Code *code = &session->before->code;
    int last = session->last_step;
    if (last >= code->length)
        return false;
    bool is_given_up = (last == NO_STEP || code_step(code, last)->op == OP_RTN) &&
                       code_step(code, last + 1)->op == OP_LBL;
    return !(session->options.no_resume && is_given_up);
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

/* Keys with no label are pressed too, but seldom, for their Error ends the session. */
static void start_run(Session *session) {
    const Code *code = &session->before->code;
    if (may_resume(session) && random_below(session->seed, 5) < 2) {
        press_both(session, "R/S");
        return;
    }
    for (int tries = 0; tries < 200; tries++) {
        Label label = random_below(session->seed, LABEL_COUNT);
        if (!is_for_user(code, label) ||
            (!code_find_real_label(code, 1, label) && random_below(session->seed, 60)))
            continue;
        char keys[16];
        snprintf(keys, sizeof keys, "%s%c",
                 label < LABEL_A          ? "f GTO "
                 : label >= LABEL_SMALL_A ? "f "
                                          : "",
                 label_name(label >= LABEL_SMALL_A ? label - LETTER_KEYS : label));
        press_both(session, keys);
        return;
    }
}

static bool jumps_outside_promise(const Session *session) {
    const Step *step = program_step(&session->old.program, session->old.pointer);
    Number i = session->old.registers[REGISTER_I];
    if (!step_is_jump(step) || step->operand != INDIRECT)
        return false;
    if (i.negative || i.exponent > 1)
        return true;
    int label = i.exponent < 0 ? 0 : (int)(i.mantissa / (i.exponent ? 100000000 : 1000000000));
    return label >= LABEL_COUNT || !code_find_real_label(&session->before->code, 1, label);
}

/* Runs the old program until it shows something or stops. False if nothing more is promised. */
static bool advance_old(Session *session, int *steps_left) {
    Machine *old = &session->old;
    while (machine_can_run(old)) {
        if (!(*steps_left)-- || jumps_outside_promise(session))
            return false;
        session->last_step = old->pointer;
        Op op = program_step(&old->program, old->pointer)->op;
        machine_run(old, 1);
        bool has_overflowed = !old->running && !old->fault && op != OP_RTN && op != OP_RUN_STOP;
        if (has_overflowed || old->wait == WAIT_FOREVER)
            return false;
    }
    return true;
}

static void compare_state(const Session *session) {
    const Machine *old = &session->old, *new = &session->new;
    for (int cell = 0; cell < CELL_COUNT; cell++) {
        Number a = machine_cell(old, cell), b = machine_cell(new, cell);
        require_same(session,
                     a.mantissa == b.mantissa && a.exponent == b.exponent &&
                         a.negative == b.negative,
                     cell < CELL_X ? "a register" : "the stack");
    }
    require_same(session, old->lift == new->lift, "lift");
    Modes a = old->modes, b = new->modes;
    require_same(session, a.angle == b.angle && a.format == b.format && a.digits == b.digits,
                 "a mode");
    require_same(session, memcmp(a.flags, b.flags, sizeof a.flags) == 0, "a flag");
}

/* False if the session is over. */
static bool compare_run(Session *session) {
    Machine *old = &session->old, *new = &session->new;
    for (int steps_left = MOST_STEPS_RUN; advance_old(session, &steps_left);) {
        machine_run(new, 10 * MOST_STEPS_RUN);
        require_same(session, strcmp(machine_display(old).text, machine_display(new).text) == 0,
                     "the display");
        if (old->fault)
            return false;
        require_same(session,
                     old->running == new->running && old->paused == new->paused &&
                         old->wait == new->wait,
                     "what it waits for");
        if (!machine_is_printing(old))
            compare_state(session);
        if (!machine_is_showing(old))
            return !machine_awaits_card(old);
        if (old->paused && !random_below(session->seed, 3))
            key_in_something(session);
        machine_lapse(old);
        machine_lapse(new);
    }
    return false;
}

int sessions_compare(const Unit *before, const Unit *after, ShrinkOptions options, int count,
                     uint64_t *seed) {
    int runs = 0;
    for (int i = 0; i < count; i++) {
        Session session = {before,  after, machine_power_on(), machine_power_on(), options, seed,
                           NO_STEP, {0}};
        machine_replace_program(&session.old, &before->program, before->modes);
        machine_replace_program(&session.new, &after->program, after->modes);
        for (int cell = 0; cell < CELL_COUNT; cell++) {
            Number value = random_number(seed);
            machine_set_cell(&session.old, cell, value);
            machine_set_cell(&session.new, cell, value);
        }
        for (int run = 0; run < RUNS; run++, runs++) {
            key_in_something(&session);
            start_run(&session);
            if (!compare_run(&session))
                break;
        }
        buffer_free(&session.keys);
    }
    return runs;
}
