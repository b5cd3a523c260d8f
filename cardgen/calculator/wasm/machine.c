/* One calculator, as a page's scripts call it. machine.js is the other side.
   Each calculator in a page is an instance of its own, so the variables here are not shared. */
#include "cardgen/calculator/json.h"
#include "cardgen/calculator/wasm/export.h"
#include "sim/session/describe.h"
#include "sim/session/session.h"

#include <assert.h>

static Session *session;
static Card card;      /* the next to pass the reader, or the last that was written */
static Buffer message; /* what the session last said */

static void on_said(void *context, const char *line) {
    (void)context;
    buffer_truncate(&message, 0);
    buffer_put(&message, line);
}

EXPORT void start(void) {
    static Report unheard;
    session = session_new(NULL, (Loader){.report = &unheard});
    session->paced = true;
    session->observer.said = on_said;
}

EXPORT void forget_message(void) {
    buffer_truncate(&message, 0);
}

EXPORT void reset(void) {
    session_reset(session, NULL);
}

EXPORT void press(Key key) {
    session_press(session, key);
}

EXPORT void apply(EventKind kind, int what, uint64_t amount) {
    session_do(session, (Event){.kind = kind, .what = (uint8_t)what, .amount = amount});
}

EXPORT void set_switch(bool at_program) {
    session_set_switch(session, at_program);
}

/* Gives the steps that it ran. */
EXPORT uint32_t advance(uint32_t steps) {
    uint64_t before = session->steps_run;
    session_advance(session, steps);
    return (uint32_t)(session->steps_run - before);
}

EXPORT void lapse(void) {
    session_lapse(session);
}

EXPORT uint32_t *card_words(int side) {
    assert(side == 0 || side == 1);
    return card.sides[side].words;
}

static Unit *unit_of_sides(int sides) {
    card.count = sides;
    return unit_of_card("card", card);
}

EXPORT void reset_with_card(int sides) {
    session_reset(session, unit_of_sides(sides));
}

EXPORT void read_card(int sides) {
    session_release(session);
    if (machine_would_write(&session->machine))
        session_say(session, "the calculator would write on this card now");
    else
        session_insert_card(session, unit_of_sides(sides));
}

/* Takes the card's program, and keeps the registers and the breakpoints. */
EXPORT void replace_program(int sides) {
    session_reload(session, unit_of_sides(sides));
}

/* Gives the number of sides. */
EXPORT int write_card(void) {
    Machine copy = session->machine;
    card = machine_write_card(&copy);
    session_write_card(session);
    return card.count;
}

EXPORT void set_breakpoint(int step, bool on) {
    debugger_set_breakpoint(&session->debugger, step, on);
}

static void resume(Goal goal) {
    const char *why_not = session_why_no_step(session);
    if (why_not)
        session_say(session, "%s", why_not);
    else
        session_resume(session, goal, 1);
}

EXPORT void step_into(void) {
    resume(GOAL_STEPS);
}

EXPORT void step_over(void) {
    resume(GOAL_OVER);
}

EXPORT void step_out(void) {
    resume(GOAL_OUT);
}

EXPORT void run_on(void) {
    resume(GOAL_NONE);
}

EXPORT void step_back(uint32_t steps) {
    session_step_back(session, steps);
}

EXPORT void undo(uint32_t keys) {
    session_undo(session, keys);
}

/* A tape goes on from wherever going back has left the machine. */
EXPORT void lift_hold(void) {
    session->held = false;
}

static void put_memory(Buffer *out, const Machine *machine) {
    json_put_text(out, "program", program_hex(&machine->program).text);
    json_open_object(out, "cells");
    for (int cell = 0; cell < CELL_COUNT; cell++)
        json_put_text(out, cell_name(cell), describe_number(machine_cell(machine, cell)).text);
    json_close_object(out);
    json_open_array(out, "flags");
    for (int flag = 0; flag < FLAG_COUNT; flag++)
        json_put_bool(out, NULL, machine->modes.flags[flag]);
    json_close_array(out);
    json_put_text(out, "angle", angle_name(machine->modes.angle));
    json_put_text(out, "format", format_name(machine->modes.format));
    json_put_number(out, "digits", machine->modes.digits);
}

static void put_breakpoints(Buffer *out) {
    json_open_array(out, "breakpoints");
    for (int n = 1; n <= PROGRAM_STEPS; n++)
        if (session->debugger.breakpoints[n])
            json_put_number(out, NULL, n);
    json_close_array(out);
}

/* JSON in the form of State in machine.js, which lasts until the next call. */
EXPORT const char *state(void) {
    static Buffer out;
    const Machine *machine = &session->machine;
    const Keycodes *pending = &machine->pending;
    buffer_truncate(&out, 0);
    json_open_object(&out, NULL);
    json_put_text(&out, "display", machine_display(machine).text);
    json_put_text(&out, "message", buffer_text(&message));
    json_put_bool(&out, "running", session_is_running(session));
    json_put_bool(&out, "held", session->held);
    json_put_number(&out, "showsFor",
                    machine_is_showing(machine) ? machine_showing_milliseconds(machine) : 0);
    json_put_bool(&out, "blinks", machine->wait == WAIT_PRINT_X);
    json_put_bool(&out, "atProgram", machine->switch_at_program);
    json_put_bool(&out, "wouldWrite", machine_would_write(machine) && !machine->fault);
    json_put_bool(&out, "defaultKeys", machine->default_keys);
    json_put_number(&out, "shift", pending->count == 1 ? key_shift((Key)pending->codes[0]) : -1);
    json_put_number(&out, "pointer", machine->pointer);
    json_put_number(&out, "microseconds", (int64_t)session->microseconds);
    put_memory(&out, machine);
    put_breakpoints(&out);
    json_close_object(&out);
    return buffer_text(&out);
}
