/* A calculator in use. */
#include "sim/session/session.h"

#include "sim/session/describe.h"
#include "sim/session/internal.h"

#include <assert.h>
#include <inttypes.h>
#include <stdlib.h>

enum { SLICE_STEPS = 1 << 20 }; /* the most that are run between two looks at the machine */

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

static void tell_step(Session *session, int n) {
    if (session->profile)
        profile_step(session->profile, &session->machine, n);
    if (session->observer.stepped)
        session->observer.stepped(session->observer.context, session, n);
}

/* Every event passes through here, so that whatever it brought about is told once. */
static void apply(Session *session, Event event) {
    Machine *machine = &session->machine;
    uint64_t steps = machine->steps, microseconds = machine->microseconds;
    bool had_fault = machine->fault, could_run = machine_can_run(machine),
         hung = machine->wait == WAIT_FOREVER;
    int pointer = machine->pointer;
    uint32_t raw_uses = machine->raw.uses;
    history_apply(session->history, machine, event);
    event.steps = (uint32_t)(machine->steps - steps);
    if (session->observer.applied)
        session->observer.applied(session->observer.context, event);
    session->steps_run += event.steps;
    session->microseconds += machine->microseconds - microseconds;
    bool by_key = event.kind == EVENT_KEY || event.kind == EVENT_RESUME;
    int step = by_key ? machine->last_keyed_step : pointer; /* if just one ran */
    if (machine->raw.uses != raw_uses)
        warn_of_raw_number(session, event.steps == 1 ? step : NO_STEP);
    if (event.steps && (session->profile || session->observer.stepped))
        tell_step(session, step);
    else if (session->profile && by_key && !could_run && machine_can_run(machine))
        profile_start(session->profile, machine, microseconds);
    if (machine->showings != session->showings_seen && session->observer.shown)
        session->observer.shown(session->observer.context, session);
    session->showings_seen = machine->showings;
    if (machine->fault && !had_fault)
        say_fault(session, machine->steps != steps);
    if (machine->wait == WAIT_FOREVER && !hung)
        session_say(session, "%%CH of this minus zero never ends; only .reset or .undo helps");
}

static void check_watches(Session *session, int n) {
    Debugger *debugger = &session->debugger;
    for (int cell = 0; cell < CELL_COUNT; cell++) {
        if (!debugger_saw_change(debugger, &session->machine, cell))
            continue;
        Buffer text = {0};
        describe_cell(&text, session_source(session), cell);
        buffer_printf(&text, " went from %s to %s by",
                      describe_value(debugger->last_seen[cell]).text,
                      describe_value(cell_value(&session->machine, cell)).text);
        session_say_step(session, buffer_text(&text), n);
        buffer_free(&text);
        debugger->goal = GOAL_HOLD;
    }
}

static void run_one_step(Session *session) {
    int n = session->machine.pointer;
    debugger_look(&session->debugger, &session->machine);
    apply(session, (Event){.kind = EVENT_RUN, .amount = 1});
    debugger_count_step(&session->debugger, program_step(&session->machine.program, n));
    check_watches(session, n);
}

bool session_is_running(const Session *session) {
    return machine_can_run(&session->machine) && !session->held;
}

static void take_waiting_card(Session *session) {
    Unit *unit = session->waiting;
    if (!unit || !machine_takes_card(&session->machine) || machine_would_write(&session->machine))
        return;
    session->waiting = NULL;
    session_insert_card(session, unit);
}

/* With raw digits about, that is so that a warning can name its step. */
static bool must_see_each_step(const Session *session) {
    return debugger_is_on(&session->debugger) || session->profile || session->observer.stepped ||
           (session->machine.raw.any && !session->warned_of_raw);
}

void session_advance(Session *session, uint64_t steps) {
    Debugger *debugger = &session->debugger;
    for (uint64_t end = session->steps_run + steps; session_is_running(session);) {
        uint64_t left = end - session->steps_run;
        if (debugger_holds(debugger, &session->machine)) {
            session->held = true;
            session_say_step(session, "held before", session->machine.pointer);
        } else if (!left) {
            break;
        } else if (must_see_each_step(session)) {
            run_one_step(session);
        } else {
            debugger->passing_breakpoint = false;
            apply(session,
                  (Event){.kind = EVENT_RUN, .amount = left < SLICE_STEPS ? left : SLICE_STEPS});
        }
    }
    if (session->held || !session->machine.running)
        debugger->goal = GOAL_NONE;
    take_waiting_card(session);
}

void session_lapse(Session *session) {
    apply(session, (Event){.kind = EVENT_LAPSE, .amount = 1});
}

/* Runs until the limit or the planned interruption, whichever is nearer. */
static void run_within_limits(Session *session, uint64_t start) {
    uint64_t allowed =
        session->max_steps ? session->max_steps - (session->steps_run - start) : SLICE_STEPS;
    bool planned = session->interrupt_after;
    if (planned && session->interrupt_after - 1 < allowed)
        allowed = session->interrupt_after - 1;
    uint64_t before = session->steps_run;
    session_advance(session, allowed);
    session->interrupt_after -= planned ? session->steps_run - before : 0;
    if (allowed || !session_is_running(session))
        return;
    session->over_limit = session->interrupt_after != 1;
    session->interrupt_after = 0;
    apply(session, (Event){.kind = EVENT_STOP});
}

void session_serve(Session *session) {
    const Machine *machine = &session->machine;
    take_waiting_card(session);
    for (uint64_t start = session->steps_run; !session->paced;) {
        if (session_is_running(session))
            run_within_limits(session, start);
        else if (machine_is_printing(machine) ||
                 (machine_is_showing(machine) && !session->stops_in_pause))
            session_lapse(session);
        else
            break;
    }
}

void session_do(Session *session, Event event) {
    apply(session, event);
    session_serve(session);
}

void session_release(Session *session) {
    if (session->held)
        apply(session, (Event){.kind = EVENT_STOP});
    session->held = false;
}

void session_set_switch(Session *session, bool at_program) {
    session_release(session);
    session_do(session, (Event){.kind = EVENT_SWITCH, .what = at_program});
}

/* SST runs a step itself, and so do R/S and BST in a pause. */
static void apply_watched_key(Session *session, Event key) {
    const Machine *machine = &session->machine;
    uint64_t steps = machine->steps;
    debugger_look(&session->debugger, machine);
    apply(session, key);
    if (machine->steps != steps && machine->last_keyed_step)
        check_watches(session, machine->last_keyed_step);
    if (!machine->running)
        session->debugger.goal = GOAL_NONE;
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
        apply(session, event);
    if (session->machine.program_mode)
        source_follow_key(session);
    session_serve(session);
}

const char *session_why_no_step(const Session *session) {
    const Machine *machine = &session->machine;
    if (machine->program_mode)
        return "no step can run in W/PRGM mode";
    if (machine->wait != WAIT_NONE && !machine_is_printing(machine))
        return "no step can run while the calculator waits";
    return NULL;
}

void session_resume(Session *session, Goal goal, uint64_t steps) {
    while (machine_is_showing(&session->machine))
        session_lapse(session);
    if (session->machine.program_mode) /* the switch was moved while a number was shown */
        return;
    if (!session->machine.running)
        apply(session, (Event){.kind = EVENT_RESUME});
    session->held = false;
    debugger_aim(&session->debugger, goal, steps);
    session_serve(session);
}

void session_set_breakpoint(Session *session, int step, bool on) {
    assert(step >= 1 && step <= PROGRAM_STEPS);
    debugger_set_breakpoint(&session->debugger, step, on);
    session_say_step(session, on ? "breakpoint:" : "no breakpoint:", step);
}

/* For when the history has put the machine back. */
static void follow_rewind(Session *session) {
    source_follow_history(session);
    session->showings_seen = session->machine.showings;
    session->held = machine_can_run(&session->machine);
    session->debugger.goal = GOAL_NONE;
    if (session->held)
        session_say_step(session, "held before", session->machine.pointer);
}

static void went_back(Session *session, uint64_t done, uint64_t asked, const char *what) {
    if (done < asked)
        session_say(session, "the history goes back only %" PRIu64 " %s%s", done, what,
                    plural((int64_t)done));
    if (done)
        follow_rewind(session);
}

void session_step_back(Session *session, uint64_t steps) {
    uint64_t done = history_step_back(session->history, &session->machine, steps);
    went_back(session, done, steps, "step");
}

void session_undo(Session *session, uint64_t keys) {
    uint64_t done = 0;
    while (done < keys && history_undo(session->history, &session->machine))
        done++;
    went_back(session, done, keys, "key");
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
