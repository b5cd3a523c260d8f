/* A session's start and end, and what the user does to it: keys, the switch and cards. */
#include "sim/session/session.h"

#include "sim/session/internal.h"

#include <stdlib.h>

Session *session_new(const Unit *unit, Loader loader) {
    Session *session = allocate(sizeof *session);
    session->machine = machine_power_on();
    if (unit)
        slot_read(&session->machine, unit);
    session->loader = loader;
    session->max_steps = DEFAULT_MAX_STEPS;
    source_begin(session, unit);
    session->history = history_new(&session->machine, session->origin);
    return session;
}

void session_free(Session *session) {
    history_free(session->history);
    source_end(session);
    unit_free(session->waiting);
    free(session);
}

void session_do(Session *session, Event event) {
    apply_event(session, event);
    session_serve(session);
}

void session_release(Session *session) {
    if (session->held)
        apply_event(session, (Event){.kind = EVENT_STOP});
    session->held = false;
}

void session_set_switch(Session *session, bool at_program) {
    session_release(session);
    session_do(session, (Event){.kind = EVENT_SWITCH, .what = at_program});
}

/* While the debugger holds a run, R/S and SST go on with it. */
void session_press(Session *session, Key key) {
    session->warned_of_raw = false;
    if (session->held && (key == KEY67_RUN_STOP || key == KEY67_SST)) {
        session_resume(session, key == KEY67_SST ? GOAL_STEPS : GOAL_NONE, 1);
        return;
    }
    session_release(session);
    if (!session->machine.paused)
        session->debugger.goal = GOAL_NONE;
    session->debugger.passing_breakpoint = false;
    Event event = {.kind = EVENT_KEY, .what = (uint8_t)key};
    if (session->debugger.marks)
        apply_watched_key(session, event);
    else
        apply_event(session, event);
    if (session->machine.program_mode)
        source_follow_key(session);
    session_serve(session);
}

void session_insert_card(Session *session, Unit *unit) {
    if (!machine_takes_card(&session->machine)) {
        unit_free(session->waiting);
        session->waiting = unit;
        session_say(session, "the card waits in the slot until the program pauses or stops");
        return;
    }
    slot_pass_card(session, unit);
    session_serve(session);
}

void session_write_card_at(Session *session, const char *path) {
    slot_pass_blank(session, path);
    session_serve(session);
}

void session_write_card(Session *session) {
    session_write_card_at(session, "card.c67");
}
