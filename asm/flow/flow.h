/* Where a program can go from each step. */
#ifndef K67_FLOW_H
#define K67_FLOW_H

#include "asm/code/code.h"

/* The steps that can follow one step: at most every label, and the step after a GSB. */
typedef struct {
    int count;
    int steps[LABEL_COUNT + 1];
} StepList;

typedef struct {
    bool has[MOST_STEPS + 1];
} StepSet;

bool step_set_is_empty(const StepSet *set);

/* Where the GTO or GSB at step `n` can land; nothing for any other step. Through (i) that is any
   real label that the source wrote out. A negative I, which counts steps back, is not followed. */
StepList flow_targets(const Code *code, int n);

/* Item n is flow_targets() of step n, for n up to the code's size. */
StepList *flow_all_targets(const Code *code, Arena *arena);

/* Whether step `n` is a GTO or GSB to a label that is not there. */
bool flow_misses_label(const Code *code, int n);

/* The steps that can run straight after step `n` in the same routine: past a GSB, and not into
   it; nothing after RTN. */
StepList flow_onward(const Code *code, int n);

/* Whether step `n` is a label that its key can reach from somewhere that the program stops. */
bool flow_is_key_entry(const Code *code, int n);

/* The steps that can run, starting from the keys and from step 001. R/S carries on after RTN. */
StepSet flow_live_steps(const Code *code);

/* The steps that can run from step `n` until its routine returns, with all that it calls. */
StepSet flow_steps_until_return(const Code *code, int n);

#endif
