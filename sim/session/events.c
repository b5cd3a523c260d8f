/* Every event of a session passes through here, so that what it brings about is told just once. */
#include "sim/session/internal.h"

/* As much of the machine before an event as it takes to see what the event did. */
typedef struct {
    uint64_t steps, microseconds;
    uint32_t raw_uses;
    int pointer;
    bool had_fault, could_run, was_hung;
} StateBefore;

static StateBefore state_of(const Machine *machine) {
    return (StateBefore){.steps = machine->steps,
                         .microseconds = machine->microseconds,
                         .raw_uses = machine->raw.uses,
                         .pointer = machine->pointer,
                         .had_fault = machine->fault != FAULT_NONE,
                         .could_run = machine_can_run(machine),
                         .was_hung = machine->wait == WAIT_FOREVER};
}

/* While there is a profile or an observer of steps, no event runs more than one step. */
static void tell_steps(Session *session, Event event, const StateBefore *before) {
    const Machine *machine = &session->machine;
    bool by_key = event.kind == EVENT_KEY || event.kind == EVENT_RESUME;
    int step = by_key ? machine->last_keyed_step : before->pointer; /* if just one ran */
    if (machine->raw.uses != before->raw_uses)
        warn_of_raw_number(session, event.steps == 1 ? step : NO_STEP);
    if (session->profile && event.steps)
        profile_step(session->profile, machine, step);
    else if (session->profile && by_key && !before->could_run && machine_can_run(machine))
        profile_start(session->profile, machine, before->microseconds);
    if (session->observer.stepped && event.steps)
        session->observer.stepped(session->observer.context, session, step);
}

static void tell_display(Session *session, const StateBefore *before) {
    const Machine *machine = &session->machine;
    if (machine->showings != session->showings_seen && session->observer.shown)
        session->observer.shown(session->observer.context, session);
    session->showings_seen = machine->showings;
    if (machine->fault && !before->had_fault)
        say_fault(session, machine->steps != before->steps);
    if (machine->wait == WAIT_FOREVER && !before->was_hung)
        session_say(session, "%%CH of this minus zero never ends; only .reset or .undo helps");
}

void apply_event(Session *session, Event event) {
    Machine *machine = &session->machine;
    StateBefore before = state_of(machine);
    history_apply(session->history, machine, event);
    event.steps = (uint32_t)(machine->steps - before.steps);
    if (session->observer.applied)
        session->observer.applied(session->observer.context, event);
    session->steps_run += event.steps;
    session->microseconds += machine->microseconds - before.microseconds;
    tell_steps(session, event, &before);
    tell_display(session, &before);
}
