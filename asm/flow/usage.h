/* Which steps read and write each register and flag. */
#ifndef K67_USAGE_H
#define K67_USAGE_H

#include "asm/code/unit.h"
#include "asm/flow/flow.h"

typedef struct {
    StepSet readers, writers;
    bool is_used;   /* by a step that singles it out: CL REG does not count */
    bool is_stored; /* a writer is such a step */

    /* A step through (i) might reach it, for all that is known of I. */
    bool may_be_read, may_be_written;
} Usage;

/* `number` may be INDIRECT, for the steps that go through (i). P<>S is followed: where the
   registers may or may not be swapped, a step counts for both. A step through (i) counts for the
   register whose number was keyed into I just before it. */
Usage usage_of_register(const Unit *unit, int number);
Usage usage_of_flag(const Unit *unit, int flag);

#endif
