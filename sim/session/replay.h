/* Going through a history again, one thing that the user did at a time. */
#ifndef K67_REPLAY_H
#define K67_REPLAY_H

#include "sim/session/history.h"

typedef struct {
    const History *history;
    int chapter, next_event;
    Machine machine; /* as it was at this point */
} Replay;

/* An event, or else a change. */
typedef struct {
    const Event *event;
    const Change *change;
} Deed;

/* What the machine then did by itself. */
typedef struct {
    uint64_t steps, pauses; /* the pauses that lapsed */
} Sequel;

/* From the last reload, or else from as far back as the history goes. */
Replay replay_begin(const History *history);

/* What comes next. Both are NULL at the end. */
Deed replay_peek(Replay *replay);

/* Does the deed that was peeked at. */
void replay_do(Replay *replay, Deed deed);

/* Goes on to just before the next deed. Moving the switch in a run does not count as one. */
Sequel replay_sequel(Replay *replay);

/* Whether the machine would run another step, with no key and no pause. */
bool replay_is_in_run(const Replay *replay);

#endif
