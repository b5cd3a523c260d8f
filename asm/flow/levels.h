/* Sets of stack levels, for the analyses that work backwards from where a value is read. */
#ifndef K67_LEVELS_H
#define K67_LEVELS_H

#include "asm/isa/effects.h"

enum { EVERY_LEVEL = (1 << LEVEL_COUNT) - 1 };

/* The levels that the step reads, and those from which it brings the ones `needed_after` it. */
static inline LevelSet levels_needed_before(const StackMove *move, LevelSet needed_after) {
    LevelSet before = move->reads;
    for (Level level = LEVEL_X; level < LEVEL_COUNT; level++)
        if (needed_after >> level & 1 && move->from[level] != LEVEL_NEW)
            before |= 1 << move->from[level];
    return before;
}

#endif
