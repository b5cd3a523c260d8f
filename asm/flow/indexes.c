/* What can plainly be told of I. */
#include "asm/flow/indexes.h"

#include "asm/flow/step_kinds.h"

enum { MOST_INDEX_DIGITS = 2 };

/* Whether I may have changed by the next step: by other steps, by the user or by CL REG. */
static bool breaks_run(const Step *step) {
    return op_takes_label(step->op) || step_may_await_keys(step) || step->op == OP_CLEAR_REGISTERS;
}

/* The whole number that the steps just before `store` key in, if it is below REGISTER_I, so that
   (i) cannot change I itself; or else NO_REGISTER. */
static int keyed_before(const Code *code, int store) {
    int first = store, index = 0;
    while (store - first < MOST_INDEX_DIGITS && code_step(code, first - 1)->op == OP_DIGIT)
        first--;
    for (int n = first; n < store; n++)
        index = 10 * index + code_step(code, n)->operand;
    const Step *before = code_step(code, first - 1);
    bool is_whole = first < store && !step_keeps_entry(before) && !step_can_skip(before);
    return is_whole && index < REGISTER_I ? index : NO_REGISTER;
}

int indexes_at_step(const Code *code, int n) {
    for (int earlier = n - 1; earlier; earlier--) {
        const Step *step = code_step(code, earlier);
        if (step_stores_in_i(step))
            return keyed_before(code, earlier);
        if (step_counts_i(step) || breaks_run(step))
            break;
    }
    return NO_REGISTER;
}

static IndexRange widened(IndexRange range, IndexRange more) {
    if (!range.is_known)
        return more;
    range.least = more.least < range.least ? more.least : range.least;
    range.most = more.most > range.most ? more.most : range.most;
    return range;
}

IndexRange indexes_of_program(const Code *code) {
    const IndexRange unknown = {0};
    IndexRange all = unknown, here = unknown;
    bool clears = false;
    for (int n = 1; n <= code->length; n++) {
        const Step *step = code_step(code, n);
        clears = clears || step->op == OP_CLEAR_REGISTERS;
        if (breaks_run(step))
            here = unknown;
        if (step_stores_in_i(step)) {
            int index = keyed_before(code, n);
            here = (IndexRange){true, index, index};
        } else if (step_counts_i(step)) {
            here.most += step->op == OP_ISZ;
            here.least -= step->op == OP_DSZ;
        } else {
            continue;
        }
        if (!here.is_known || here.least < 0 || here.most >= REGISTER_I)
            return unknown;
        all = widened(all, here);
    }
    return clears && all.is_known ? widened(all, (IndexRange){true, 0, 0}) : all;
}

const StepList *indexes_targets(const Code *code, IndexRange range, Arena *arena) {
    StepList *targets = flow_all_targets(code, arena);
    for (int n = 1; n <= code->length; n++) {
        if (code_step(code, n)->operand != INDIRECT)
            continue;
        StepList kept = {0};
        for (int i = 0; i < targets[n].count; i++)
            if (indexes_include(range, code_step(code, targets[n].steps[i])->operand))
                kept.steps[kept.count++] = targets[n].steps[i];
        targets[n] = kept;
    }
    return targets;
}
