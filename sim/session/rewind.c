/* Taking a session back through its history. */
#include "sim/session/internal.h"

#include <inttypes.h>

/* For when the history has put the machine back. */
static void follow_rewind(Session *session) {
    source_follow_history(session);
    session->showings_seen = session->machine.showings;
    session->held = machine_can_run(&session->machine);
    session->debugger.goal = GOAL_NONE;
    if (session->held)
        session_say_step(session, "held before", session->machine.pointer);
}

static void went_back(Session *session, uint64_t done, uint64_t asked, RewindUnit unit) {
    const char *what = unit == REWIND_STEPS ? "step" : "key";
    if (done < asked)
        session_say(session, "the history goes back only %" PRIu64 " %s%s", done, what,
                    plural((int64_t)done));
    if (!done)
        return;
    if (session->observer.rewound)
        session->observer.rewound(session->observer.context, unit, done);
    follow_rewind(session);
}

void session_step_back(Session *session, uint64_t steps) {
    uint64_t done = history_step_back(session->history, &session->machine, steps);
    went_back(session, done, steps, REWIND_STEPS);
}

void session_undo(Session *session, uint64_t keys) {
    uint64_t done = 0;
    while (done < keys && history_undo(session->history, &session->machine))
        done++;
    went_back(session, done, keys, REWIND_KEYS);
}
