/* Going through a history again. */
#include "sim/session/replay.h"

Replay replay_begin(const History *history) {
    int first = 0;
    for (int i = 0; history_chapter(history, i); i++)
        if (history_chapter(history, i)->change.kind == CHANGE_RELOAD)
            first = i;
    return (Replay){history, first, 0, history_chapter(history, first)->start};
}

UserAction replay_peek(Replay *replay) {
    for (;;) {
        const Chapter *chapter = history_chapter(replay->history, replay->chapter);
        const Chapter *next = history_chapter(replay->history, replay->chapter + 1);
        if (replay->next_event < chapter->count)
            return (UserAction){.event = &chapter->events[replay->next_event]};
        if (!next || next->change.kind != CHANGE_NONE)
            return (UserAction){.change = next ? &next->change : NULL};
        replay->chapter++;
        replay->next_event = 0;
    }
}

void replay_do(Replay *replay, UserAction action) {
    if (action.event) {
        event_perform(*action.event, &replay->machine);
        replay->next_event++;
    } else {
        replay->chapter++;
        replay->machine = history_chapter(replay->history, replay->chapter)->start;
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
    for (uint64_t i = 0; i < times; i++) {
        pauses += machine_is_showing(machine) && !machine_is_printing(machine);
        machine_lapse(machine);
    }
    return pauses;
}

Progress replay_to_next_action(Replay *replay) {
    Progress progress = {0};
    for (UserAction action = replay_peek(replay); action.event; action = replay_peek(replay)) {
        EventKind kind = (EventKind)action.event->kind;
        if (kind == EVENT_LAPSE) {
            progress.pauses += lapse(&replay->machine, action.event->amount);
            replay->next_event++;
        } else if (kind == EVENT_RUN || (kind == EVENT_SWITCH && replay_is_in_run(replay))) {
            progress.steps += action.event->steps;
            replay_do(replay, action);
        } else {
            break;
        }
    }
    return progress;
}
