/* Stack lift and digit entry where a block begins. */
#include "asm/formula/block.h"

static const KnownKeying SETTLED = {LIFT_IS_ON, NUMBER_IS_ENDED};
static const KnownKeying UNKNOWN = {LIFT_IS_UNKNOWN, NUMBER_MAY_BE_OPEN};

/* What is known if a run may come by either of two ways. */
static KnownKeying either(KnownKeying a, KnownKeying b) {
    return (KnownKeying){a.lift == b.lift ? a.lift : LIFT_IS_UNKNOWN,
                         a.entry == b.entry ? a.entry : NUMBER_MAY_BE_OPEN};
}

KnownKeying keying_after_step(KnownKeying keying, const Step *step) {
    if (step->op == OP_RUN_STOP || step->op == OP_RTN) /* the user may press ENTER, and then R/S */
        return (KnownKeying){LIFT_IS_UNKNOWN, NUMBER_IS_ENDED};
    if (step->lift != LIFT_KEPT)
        keying.lift = step->lift == LIFT_ON ? LIFT_IS_ON : LIFT_IS_OFF;
    if (!step_keeps_entry(step))
        keying.entry = NUMBER_IS_ENDED;
    else if (step->op == OP_EEX)
        keying.entry = NUMBER_MAY_BE_OPEN;
    else if (step_can_start_number(step) && keying.entry == NUMBER_IS_ENDED)
        keying.entry = NUMBER_IS_OPEN;
    return keying;
}

/* A jump lands on a LBL, which turns lift on and ends entry whatever came before. So the only other
   way to allow for is a skip, which comes straight from its test. */
KnownKeying keying_after(const Code *code) {
    KnownKeying keying = UNKNOWN;
    for (int n = 1; n <= code->length; n++) {
        keying = keying_after_step(keying, code_step(code, n));
        if (n > 1 && step_can_skip(code_step(code, n - 1)))
            keying = either(keying, SETTLED);
    }
    return keying;
}
