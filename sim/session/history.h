/* Going back in time, in bounded memory and at almost no cost while going forward.

   The machine is deterministic, so a snapshot now and then and a log of what was done to it since
   are enough to rebuild any earlier state. The log holds the last 130,000 events or so, where a
   key or a whole run is one event. */
#ifndef K67_HISTORY_H
#define K67_HISTORY_H

#include "sim/machine/machine.h"

typedef enum {
    EVENT_KEY,      /* `what` is the Key */
    EVENT_RUN,      /* `amount` steps at most */
    EVENT_LAPSE,    /* `amount` times */
    EVENT_STOP,     /* of a run, as a key would */
    EVENT_RESUME,   /* as R/S would, whatever the keyboard is in the middle of */
    EVENT_SWITCH,   /* `what` is true for W/PRGM */
    EVENT_SET_CELL, /* cell `what` takes the RegisterDigits in `amount` */
    EVENT_SET_FLAG, /* flag `what` takes `amount` */
} EventKind;

typedef struct {
    uint8_t kind; /* an EventKind */
    uint8_t what;
    uint32_t steps; /* that it ran; filled in by the history */
    uint64_t amount;
} Event;

typedef struct History History;

History *history_new(const Machine *machine);
void history_free(History *history);

/* Does `event` to the machine, and logs it. */
void history_apply(History *history, Machine *machine, Event event);

/* Call after changing the machine in any other way, such as by a card. */
void history_note_change(History *history, const Machine *machine);

/* Goes back to just before the nth last program step. Gives how many steps it could go back. */
uint64_t history_step_back(History *history, Machine *machine, uint64_t steps);

/* Goes back to just before the last key or other change by the user. False if there is none. */
bool history_undo(History *history, Machine *machine);

#endif
