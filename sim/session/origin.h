/* Where the program in memory came from. The session and each part of its history hold a share, so
   that going back across a change of program finds the earlier names and breakpoints. */
#ifndef K67_ORIGIN_H
#define K67_ORIGIN_H

#include "asm/load.h"

typedef struct {
    const Unit *unit; /* NULL if memory was cleared */
    Unit *owned;      /* the same unit, if it ends with the origin; else NULL */
    Paths paths;      /* that it was read from; none if the session began with it */

    /* Memory and its breakpoints, as they were when another origin took over. */
    Program last_program;
    bool last_breakpoints[PROGRAM_STEPS + 1];

    int shares;
    Arena arena;
} Origin;

/* Takes over `unit`, which may be NULL, and copies `paths`. The caller has the one share. */
Origin *origin_new(Unit *unit, Paths paths);

/* Both take NULL too. The last release frees it. */
Origin *origin_share(Origin *origin);
void origin_release(Origin *origin);

Paths paths_copy(Arena *arena, Paths paths);

#endif
