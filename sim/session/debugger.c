/* When to hold a run. */
#include "sim/session/debugger.h"

#include "asm/flow/alignment.h"

#include <assert.h>

static void set_mark(Debugger *debugger, bool *mark, bool on) {
    if (*mark != on)
        debugger->marks += on ? 1 : -1;
    *mark = on;
}

void debugger_set_breakpoint(Debugger *debugger, int step, bool on) {
    assert(step >= 1 && step <= PROGRAM_STEPS);
    set_mark(debugger, &debugger->breakpoints[step], on);
}

void debugger_set_watch(Debugger *debugger, int cell, bool on) {
    assert(cell >= 0 && cell < CELL_COUNT);
    set_mark(debugger, &debugger->watched[cell], on);
}

void debugger_aim(Debugger *debugger, Goal goal, uint64_t steps) {
    debugger->goal = goal;
    debugger->steps_left = steps;
    debugger->depth = 0;
    debugger->passing_breakpoint = true;
}

void debugger_set_breakpoints(Debugger *debugger, const bool *steps) {
    for (int n = 1; n <= PROGRAM_STEPS; n++)
        debugger_set_breakpoint(debugger, n, steps && steps[n]);
}

void debugger_follow_edit(Debugger *debugger, const Program *before, const Program *after) {
    if (!debugger->marks || !program_length(before))
        return;
    Alignment alignment = alignment_of(before, after);
    bool breakpoints[PROGRAM_STEPS + 1] = {0};
    for (int n = 1; n <= PROGRAM_STEPS; n++) {
        int moved = alignment_follow(&alignment, n);
        if (debugger->breakpoints[n] && moved <= PROGRAM_STEPS)
            breakpoints[moved] = true;
    }
    debugger_set_breakpoints(debugger, breakpoints);
}

bool debugger_holds(const Debugger *debugger, const Machine *machine) {
    return debugger->goal == GOAL_HOLD ||
           (debugger->breakpoints[machine->pointer] && !debugger->passing_breakpoint);
}

void debugger_look(Debugger *debugger, const Machine *machine) {
    for (int cell = 0; cell < CELL_COUNT; cell++)
        if (debugger->watched[cell])
            debugger->last_seen[cell] = cell_value(machine, cell);
}

bool debugger_saw_change(const Debugger *debugger, const Machine *machine, int cell) {
    return debugger->watched[cell] &&
           !cell_values_equal(debugger->last_seen[cell], cell_value(machine, cell));
}

void debugger_count_step(Debugger *debugger, const Step *step) {
    debugger->passing_breakpoint = false;
    if (step->op == OP_GSB)
        debugger->depth++;
    else if (step->op == OP_RTN)
        debugger->depth--;
    if (debugger->goal == GOAL_STEPS || (debugger->goal == GOAL_OVER && debugger->depth <= 0)) {
        debugger->depth = 0;
        debugger->steps_left--;
        if (!debugger->steps_left)
            debugger->goal = GOAL_HOLD;
    } else if (debugger->goal == GOAL_OUT && debugger->depth < 0) {
        debugger->goal = GOAL_HOLD;
    }
}
