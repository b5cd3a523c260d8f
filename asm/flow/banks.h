/* Following P<>S: whether the primary and secondary registers are swapped at each step.

   R0 to R9 and S0 to S9 mean the registers as they stood when a key started the program. */
#ifndef K67_BANKS_H
#define K67_BANKS_H

#include "asm/code/unit.h"
#include "asm/flow/flow.h"

/* A bit for each way that the registers can stand. */
typedef enum {
    BANKS_UNREACHED = 0,
    BANKS_NORMAL = 1,
    BANKS_SWAPPED = 2,
    BANKS_EITHER = BANKS_NORMAL | BANKS_SWAPPED,
} BankState;

typedef struct {
    BankState before[MOST_STEPS + 1]; /* never BANKS_UNREACHED */

    /* Each step of a CL REG, P<>S, CL REG that no later P<>S undoes. It leaves the banks alike, so
       it counts as no swap. */
    StepSet clearing_both;
} Banks;

Banks banks_follow(const Code *code);

/* The state after one more P<>S. */
BankState banks_swapped(BankState state);

/* Reports each name of a secondary register that is used where the registers are not swapped: an
   error if they never are there, and a warning if they are only sometimes. Also an error for
   a formula that would spoil a secondary register in place of a .scratch one. */
void banks_check_names(const Unit *unit, Report *report);

#endif
