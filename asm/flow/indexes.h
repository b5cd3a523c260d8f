/* What can plainly be told of I, and so of what (i) selects. */
#ifndef K67_INDEXES_H
#define K67_INDEXES_H

#include "asm/code/unit.h"
#include "asm/flow/flow.h"

typedef struct {
    bool is_known;
    int least, most;
} IndexRange;

/* The values that the program itself gives I. They are known if it only stores numbers there that
   it has just keyed in, and counts from them with no label between. */
IndexRange indexes_of_program(const Code *code);

/* What I holds at step `n`, if that number was stored just before; or NO_REGISTER. */
int indexes_at_step(const Code *code, int n);

static inline bool indexes_include(IndexRange range, int index) {
    return !range.is_known || (index >= range.least && index <= range.most);
}

/* As flow_all_targets(), less the labels that (i) cannot select in that range. */
const StepList *indexes_targets(const Code *code, IndexRange range, Arena *arena);

#endif
