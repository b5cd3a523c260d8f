/* Which steps read and write each register and flag. */
#ifndef K67_USAGE_H
#define K67_USAGE_H

#include "asm/code/unit.h"
#include "asm/flow/flow.h"

typedef struct {
    StepSet readers, writers;
    bool is_used; /* by a step that singles it out: CL REG and P<>S alone do not count */
} Usage;

/* `number` may be INDIRECT, for the steps that go through (i). Registers are taken as written:
   a P<>S earlier in the run is not followed. */
Usage usage_of_register(const Unit *unit, int number);
Usage usage_of_flag(const Unit *unit, int flag);

#endif
