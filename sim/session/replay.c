/* Going through a history again. */
#include "sim/session/replay.h"

Replay replay_begin(const History *history) {
    int first = 0;
    for (int i = 0; history_chapter(history, i); i++)
        if (history_chapter(history, i)->change.kind == CHANGE_RELOAD)
            first = i;
    return (Replay){history, first, 0, history_chapter(history, first)->start};
}

Deed replay_peek(Replay *replay) {
    for (;;) {
        const Chapter *chapter = history_chapter(replay->history, replay->chapter);
        const Chapter *next = history_chapter(replay->history, replay->chapter + 1);
        if (replay->next_event < chapter->count)
            return (Deed){.event = &chapter->events[replay->next_event]};
        if (!next || next->change.kind != CHANGE_NONE)
            return (Deed){.change = next ? &next->change : NULL};
        replay->chapter++;
        replay->next_event = 0;
    }
}

void replay_do(Replay *replay, Deed deed) {
    if (deed.event) {
        event_perform(*deed.event, &replay->machine);
        replay->next_event++;
    } else {
        replay->machine = history_chapter(replay->history, ++replay->chapter)->start;
        replay->next_event = 0;
    }
}

bool replay_is_in_run(const Replay *replay) {
    const Machine *machine = &replay->machine;
    return machine_can_run(machine) ||
           (machine->running && !machine->paused && machine_is_printing(machine));
}

/* Gives how many of them were pauses. */
static uint64_t lapse(Machine *machine, uint64_t times) {
    uint64_t pauses = 0;
    while (times--) {
        pauses += machine_is_showing(machine) && !machine_is_printing(machine);
        machine_lapse(machine);
    }
    return pauses;
}

Sequel replay_sequel(Replay *replay) {
    Sequel sequel = {0};
    for (Deed deed; (deed = replay_peek(replay)).event;) {
        EventKind kind = (EventKind)deed.event->kind;
        if (kind == EVENT_LAPSE) {
            sequel.pauses += lapse(&replay->machine, deed.event->amount);
            replay->next_event++;
        } else if (kind == EVENT_RUN || (kind == EVENT_SWITCH && replay_is_in_run(replay))) {
            sequel.steps += deed.event->steps;
            replay_do(replay, deed);
        } else {
            break;
        }
    }
    return sequel;
}
