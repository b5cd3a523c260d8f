/* The one log of what was done to the calculator, for going back and for saving it as a script.

   The machine is deterministic, so a snapshot now and then and a log of what was done to it since
   are enough to rebuild any earlier state. The log holds the last 130,000 events or so, where a
   key or a whole run is one event. It costs almost nothing while going forward. */
#ifndef K67_HISTORY_H
#define K67_HISTORY_H

#include "sim/machine/machine.h"
#include "sim/session/origin.h"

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

/* Does it to the machine, without logging it. */
void event_perform(Event event, Machine *machine);

/* What is done to the machine from outside, and so cannot be done again from the log alone. */
typedef enum {
    CHANGE_NONE,
    CHANGE_RESET,  /* off and on */
    CHANGE_LOAD,   /* off and on, and a card read */
    CHANGE_RELOAD, /* a new program among the old registers */
    CHANGE_READ,   /* a card through the reader */
    CHANGE_WRITE,  /* a blank one */
} ChangeKind;

typedef struct {
    ChangeKind kind;
    Paths paths; /* of the card */
} OutsideChange;

enum { CHAPTER_EVENTS = 512 };

/* A snapshot, and the events that followed it. */
typedef struct {
    OutsideChange change; /* that led to `start`, from where the chapter before it ended */
    Origin *origin;
    Machine start;
    Arena arena;
    int count;
    Event events[CHAPTER_EVENTS];
} Chapter;

typedef struct History History;

/* The history takes a share of each origin that it is given. One may be NULL. */
History *history_new(const Machine *machine, Origin *origin);
void history_free(History *history);

/* Does `event` to the machine, and logs it. */
void history_apply(History *history, Machine *machine, Event event);

/* Call after changing the machine in any other way, or when its program has a new origin. */
void history_note_change(History *history, const Machine *machine, OutsideChange change,
                         Origin *origin);

/* `index` counts from the oldest that is kept. NULL past the newest. */
const Chapter *history_chapter(const History *history, int index);

/* That of the newest chapter. */
Origin *history_origin(const History *history);

/* Goes back to just before the nth last program step. Gives how many steps it could go back. */
uint64_t history_step_back(History *history, Machine *machine, uint64_t steps);

/* Goes back to just before the last key or other change by the user. False if there is none. */
bool history_undo(History *history, Machine *machine);

#endif
