/* Running a session's program: the limit on its steps, and holding it for the debugger. */
#include "sim/session/describe.h"
#include "sim/session/internal.h"

enum { SLICE_STEPS = 1 << 20 }; /* the most that are run between two looks at the machine */

/* Step `n` has just run. */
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
    apply_event(session, (Event){.kind = EVENT_RUN, .amount = 1});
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

/* While a cell is raw, steps run one at a time so that a warning can name the one that uses it. */
static bool must_see_each_step(const Session *session) {
    return debugger_is_on(&session->debugger) || session->profile || session->observer.stepped ||
           (session->machine.raw.any && !session->warned_of_raw);
}

void session_advance(Session *session, uint64_t steps) {
    Debugger *debugger = &session->debugger;
    uint64_t end = session->steps_run + steps;
    while (session_is_running(session)) {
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
            apply_event(session, (Event){.kind = EVENT_RUN,
                                         .amount = left < SLICE_STEPS ? left : SLICE_STEPS});
        }
    }
    if (session->held || !session->machine.running)
        debugger->goal = GOAL_NONE;
    take_waiting_card(session);
}

void session_lapse(Session *session) {
    apply_event(session, (Event){.kind = EVENT_LAPSE, .amount = 1});
}

void session_interrupt_after(Session *session, uint64_t steps) {
    session->plans_interruption = true;
    session->steps_to_interruption = steps;
}

/* Runs until the limit or the planned interruption, whichever is nearer. If it is already there, it
   stops the run. `start` is the count of steps when the run began. */
static void run_within_limits(Session *session, uint64_t start) {
    uint64_t before = session->steps_run;
    uint64_t allowed = session->max_steps ? session->max_steps - (before - start) : SLICE_STEPS;
    if (session->plans_interruption && session->steps_to_interruption < allowed)
        allowed = session->steps_to_interruption;
    session_advance(session, allowed);
    if (session->plans_interruption)
        session->steps_to_interruption -= session->steps_run - before;
    if (allowed || !session_is_running(session))
        return;
    bool is_planned = session->plans_interruption && !session->steps_to_interruption;
    session->over_limit = !is_planned;
    session->plans_interruption = false;
    apply_event(session, (Event){.kind = EVENT_STOP});
}

void session_serve(Session *session) {
    const Machine *machine = &session->machine;
    take_waiting_card(session);
    uint64_t start = session->steps_run;
    while (!session->paced) {
        if (session_is_running(session))
            run_within_limits(session, start);
        else if (machine_is_printing(machine) ||
                 (machine_is_showing(machine) && !session->stops_in_pause))
            session_lapse(session);
        else
            break;
    }
}

/* SST runs a step itself, and so do R/S and BST in a pause. */
void apply_watched_key(Session *session, Event key) {
    const Machine *machine = &session->machine;
    uint64_t steps = machine->steps;
    debugger_look(&session->debugger, machine);
    apply_event(session, key);
    if (machine->steps != steps && machine->last_keyed_step)
        check_watches(session, machine->last_keyed_step);
    if (!machine->running)
        session->debugger.goal = GOAL_NONE;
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
        apply_event(session, (Event){.kind = EVENT_RESUME});
    session->held = false;
    debugger_aim(&session->debugger, goal, steps);
    session_serve(session);
}

void session_set_breakpoint(Session *session, int step, bool on) {
    debugger_set_breakpoint(&session->debugger, step, on);
    session_say_step(session, on ? "breakpoint:" : "no breakpoint:", step);
}
