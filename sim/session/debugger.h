/* When to hold a run: breakpoints, watches, and stepping into, over and out. */
#ifndef K67_DEBUGGER_H
#define K67_DEBUGGER_H

#include "sim/session/cell.h"

/* Where a run is to be held, apart from breakpoints and watches. */
typedef enum {
    GOAL_NONE,
    GOAL_STEPS, /* hold after `steps_left` steps */
    GOAL_OVER,  /* the same, counting a whole call as one */
    GOAL_OUT,   /* hold once the current routine has returned */
    GOAL_HOLD,  /* hold now */
} Goal;

/* A zeroed one holds nothing. */
typedef struct {
    bool breakpoints[PROGRAM_STEPS + 1];
    bool watched[CELL_COUNT];
    CellValue last_seen[CELL_COUNT];
    int marks; /* breakpoints and watches that are set */

    Goal goal;
    uint64_t steps_left;
    int depth;               /* calls made since the goal was set */
    bool passing_breakpoint; /* the run is resuming, so the one under the pointer does not count */
} Debugger;

/* If not, a run need not be looked at between steps. */
static inline bool debugger_is_on(const Debugger *debugger) {
    return debugger->marks || debugger->goal != GOAL_NONE;
}

void debugger_set_breakpoint(Debugger *debugger, int step, bool on);
void debugger_set_watch(Debugger *debugger, int cell, bool on);

/* Sets the goal of a run that is about to go on. `steps` counts for GOAL_STEPS and GOAL_OVER. */
void debugger_aim(Debugger *debugger, Goal goal, uint64_t steps);

/* `steps` says for each step whether it has one; NULL removes them all. */
void debugger_set_breakpoints(Debugger *debugger, const bool *steps);

/* Moves each breakpoint to where its step is after an edit. */
void debugger_follow_edit(Debugger *debugger, const Program *before, const Program *after);

/* Whether to hold before the step at the pointer. */
bool debugger_holds(const Debugger *debugger, const Machine *machine);

/* Call the first before each step, and the second after it. */
void debugger_look(Debugger *debugger, const Machine *machine);
void debugger_count_step(Debugger *debugger, const Step *step);

/* Whether a watched cell differs from when debugger_look() saw it. */
bool debugger_saw_change(const Debugger *debugger, const Machine *machine, int cell);

#endif
