/* A block of formulas, what is known of stack lift and digit entry before it, and the steps that it
   becomes. */
#ifndef K67_FORMULA_BLOCK_H
#define K67_FORMULA_BLOCK_H

#include "asm/code/unit.h"
#include "asm/stack/expression.h"

typedef enum { LIFT_IS_ON, LIFT_IS_OFF, LIFT_IS_UNKNOWN } KnownLift;

typedef enum {
    NUMBER_IS_ENDED,
    NUMBER_IS_OPEN,     /* with no exponent, so that CHS negates it */
    NUMBER_MAY_BE_OPEN, /* and may have an exponent */
} KnownEntry;

/* What is known of stack lift and digit entry, which decide how the next step acts. The members are
   bytes to keep the search's states small. */
typedef struct {
    uint8_t lift;  /* a KnownLift */
    uint8_t entry; /* a KnownEntry */
} KnownKeying;

KnownKeying keying_after_step(KnownKeying keying, const Step *step);

/* What can be relied on just after the steps of `code`, however a run comes to be there. */
KnownKeying keying_after(const Code *code);

/* Every name in the formulas has been looked up, and every register is one that RCL takes. */
typedef struct {
    const Formula *lines;
    int count;
    RegisterSet scratch; /* any that the lines mention are left alone */
    KnownKeying before;
    bool may_leave_number_open; /* the next step is known to end it */
} FormulaBlock;

typedef struct {
    uint8_t code;
    bool goes_on; /* with the number that the step before began */
    int line;     /* of the block, from 0 */
} FormulaStep;

typedef ARRAY(FormulaStep) FormulaSteps;

typedef struct {
    FormulaSteps steps; /* at least one; or none if the block needs more scratch registers */

    /* Only for a block with no steps. */
    int failed_line;    /* the line that is most to blame */
    int scratch_needed; /* how many scratch registers would certainly do */
} CompiledBlock;

#endif
