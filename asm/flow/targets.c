/* Where every jump lands. */
#include "asm/flow/targets.h"

/* Jumps through (i) with no label between them have the same targets. */
StepList *targets_of_all_steps(const Code *code, Arena *arena) {
    StepList *targets = arena_allocate(arena, (size_t)(1 + code->size) * sizeof *targets);
    int last_indirect = NO_STEP;
    for (int n = 1; n <= code->length; n++) {
        const Step *step = code_step(code, n);
        if (step->op == OP_LBL) {
            last_indirect = NO_STEP;
        } else if (step_is_jump(step) && step->operand == INDIRECT) {
            targets[n] = last_indirect ? targets[last_indirect] : flow_targets(code, n);
            last_indirect = n;
        } else if (step_is_jump(step)) {
            targets[n] = flow_targets(code, n);
        }
    }
    return targets;
}
