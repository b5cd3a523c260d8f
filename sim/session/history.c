/* Going back in time: a ring of segments, each a snapshot and the events that followed it. */
#include "sim/session/history.h"

#include "asm/base/memory.h"

#include <stdlib.h>

enum { SEGMENTS = 256, SEGMENT_EVENTS = 512, SEGMENT_STEPS = 1 << 16 };

typedef struct {
    Machine start;
    bool follows_change; /* `start` is not where the segment before it ended */
    int count;
    Event events[SEGMENT_EVENTS];
} Segment;

struct History {
    int newest, count;
    Segment segments[SEGMENTS];
};

static Segment *newest(History *history) {
    return &history->segments[history->newest];
}

static void begin_segment(History *history, const Machine *machine, bool follows_change) {
    history->newest = (history->newest + 1) % SEGMENTS;
    history->count += history->count < SEGMENTS;
    newest(history)->start = *machine;
    newest(history)->follows_change = follows_change;
    newest(history)->count = 0;
}

History *history_new(const Machine *machine) {
    History *history = allocate(sizeof *history);
    begin_segment(history, machine, false);
    return history;
}

void history_free(History *history) {
    free(history);
}

void history_note_change(History *history, const Machine *machine) {
    begin_segment(history, machine, true);
}

static void perform(Machine *machine, Event event) {
    switch ((EventKind)event.kind) {
    case EVENT_KEY: machine_press(machine, (Key)event.what); break;
    case EVENT_RUN: machine_run(machine, event.amount); break;
    case EVENT_LAPSE:
        while (event.amount--)
            machine_lapse(machine);
        break;
    case EVENT_STOP: machine_stop(machine); break;
    case EVENT_RESUME: machine_resume(machine); break;
    case EVENT_SWITCH: machine_set_switch(machine, event.what); break;
    case EVENT_SET_CELL:
        machine_set_cell(machine, event.what, number_of_digits(event.amount));
        break;
    case EVENT_SET_FLAG: machine_set_flag(machine, event.what, event.amount); break;
    }
}

void history_apply(History *history, Machine *machine, Event event) {
    uint64_t before = machine->steps;
    if (newest(history)->count == SEGMENT_EVENTS ||
        before - newest(history)->start.steps > SEGMENT_STEPS)
        begin_segment(history, machine, false);
    perform(machine, event);
    event.steps = (uint32_t)(machine->steps - before);
    if (event.kind == EVENT_RUN)
        event.amount = event.steps;
    Segment *segment = newest(history);
    Event *last = segment->count ? &segment->events[segment->count - 1] : NULL;
    if (last && last->kind == event.kind &&
        (event.kind == EVENT_RUN || event.kind == EVENT_LAPSE)) {
        last->amount += event.amount;
        last->steps += event.steps;
    } else {
        segment->events[segment->count++] = event;
    }
}

static void rebuild(History *history, Machine *machine) {
    const Segment *segment = newest(history);
    *machine = segment->start;
    for (int i = 0; i < segment->count; i++)
        perform(machine, segment->events[i]);
}

static bool drop_segment(History *history) {
    if (history->count == 1)
        return false;
    history->count--;
    history->newest = (history->newest + SEGMENTS - 1) % SEGMENTS;
    return true;
}

/* So that asking for too many steps does not undo the keys before the first of them. */
static uint64_t steps_logged(History *history, uint64_t enough) {
    uint64_t steps = 0;
    for (int age = 0; age < history->count && steps < enough; age++) {
        const Segment *segment = &history->segments[(history->newest + SEGMENTS - age) % SEGMENTS];
        for (int i = 0; i < segment->count; i++)
            steps += segment->events[i].steps;
    }
    return steps < enough ? steps : enough;
}

uint64_t history_step_back(History *history, Machine *machine, uint64_t steps) {
    steps = steps_logged(history, steps);
    for (uint64_t left = steps; left;) {
        Segment *segment = newest(history);
        if (!segment->count) {
            drop_segment(history);
            continue;
        }
        Event *last = &segment->events[segment->count - 1];
        uint32_t taken = last->steps < left ? last->steps : (uint32_t)left;
        left -= taken;
        last->steps -= taken;
        last->amount = last->steps;
        segment->count -= !last->steps;
    }
    rebuild(history, machine);
    return steps;
}

static bool is_by_user(EventKind kind) {
    return kind != EVENT_RUN && kind != EVENT_LAPSE && kind != EVENT_STOP;
}

/* Nothing is dropped unless there is something to undo. */
bool history_undo(History *history, Machine *machine) {
    for (int age = 0; age < history->count; age++) {
        Segment *segment = &history->segments[(history->newest + SEGMENTS - age) % SEGMENTS];
        int kept = segment->count;
        while (kept && !is_by_user((EventKind)segment->events[kept - 1].kind))
            kept--;
        if (!kept && !(segment->follows_change && age + 1 < history->count))
            continue;
        segment->count = kept ? kept - 1 : 0;
        for (int dropped = kept ? age : age + 1; dropped; dropped--)
            drop_segment(history);
        rebuild(history, machine);
        return true;
    }
    return false;
}
