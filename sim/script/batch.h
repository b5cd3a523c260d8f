/* k67sim without a terminal: scripts, lines from the command line, and a program's examples. */
#ifndef K67_BATCH_H
#define K67_BATCH_H

#include "asm/base/input.h"
#include "asm/load.h"

typedef struct {
    const char *text; /* a path, or the line itself */
    bool is_line;
} ScriptSource;

typedef struct {
    ARRAY(ScriptSource) scripts; /* played in order on one calculator */
    const Unit *data;            /* a card that is read after the program; may be NULL */
    bool test, json, time, trace, profile, coverage;
    uint64_t max_steps;
    Inputs *inputs; /* which the scripts join, so that nothing overwrites them */
} Batch;

/* `unit` may be NULL unless examples, a profile or coverage are asked for. */
void batch_run(const Batch *batch, const Unit *unit, Loader loader);

#endif
