/* Walking the ways through a program, into its calls and back, with a state that a check defines.

   There can be no end of ways, so the walk gives up on a step that it has been through a few times
   with the same calls pending. A check may therefore miss something, but every way that it is shown
   is one that the jumps and tests allow. */
#ifndef K67_PATHS_H
#define K67_PATHS_H

#include "asm/flow/checks.h"
#include "asm/isa/effects.h"

typedef struct PathCheck {
    const Checker *checker;
    size_t state_size;

    /* If not NULL, fills in a zeroed state where nothing is known: at a start, or after a stop. */
    void (*begin)(void *state);

    /* `move` allows for lift and entry, and reads X where the program stops to show it. */
    void (*take_step)(struct PathCheck *check, void *state, int n, const StackMove *move);

    StepSet noted; /* for paths_is_first_note() */
} PathCheck;

void paths_walk(PathCheck *check);

static inline const Code *paths_code(const PathCheck *check) {
    return &check->checker->unit->code;
}

/* True only the first time for a step, so that many ways to it give one note. */
bool paths_is_first_note(PathCheck *check, int n);

#endif
