/* Going through a history again, one thing that the user did at a time. */
#ifndef K67_REPLAY_H
#define K67_REPLAY_H

#include "sim/session/history.h"

typedef struct {
    const History *history;
    int chapter, next_event;
    Machine machine; /* as it was at this point */
} Replay;

/* One thing that the user did: an event, or else a change. */
typedef struct {
    const Event *event;
    const OutsideChange *change;
} UserAction;

/* What the machine did by itself between two actions. */
typedef struct {
    uint64_t steps, pauses; /* the pauses that lapsed */
} Progress;

/* From the last reload, or else from as far back as the history goes. */
Replay replay_begin(const History *history);

/* What comes next. Both are NULL at the end. */
UserAction replay_peek(Replay *replay);

static inline bool action_is_key(UserAction action) {
    return action.event && action.event->kind == EVENT_KEY;
}

/* Does the action that replay_peek() gave. */
void replay_do(Replay *replay, UserAction action);

/* Goes on to just before the next action. Moving the switch in a run does not count as one. */
Progress replay_to_next_action(Replay *replay);

/* Whether the machine would run another step, with no key and no pause. */
bool replay_is_in_run(const Replay *replay);

#endif
