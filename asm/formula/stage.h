/* One search's task: a few lines of a block, the state that it starts in, and what must be true at
   its end. A long block is cut into stages, so that the work grows only in proportion. */
#ifndef K67_STAGE_H
#define K67_STAGE_H

#include "asm/formula/graph.h"

enum {
    MOST_TARGETS = 5,
    MOST_SCRATCH = 3,
    MOST_CELLS = MOST_TARGETS + MOST_SCRATCH,
    MOST_STAGE_LINES = 8,
    STACK_LEVELS = LEVEL_T + 1,
};

/* The calculator, as far as the search cares. NO_VALUE stands for anything of no use. */
typedef struct {
    Value levels[LEVEL_COUNT];
    Value cells[MOST_CELLS];
    Keying keying;
    uint8_t tried; /* a bit for each of the stage's `trials` that has been computed */
} State;

/* A register that the steps may write. */
typedef struct {
    int number;
    Value goal; /* NO_VALUE for a scratch register */
    int line;   /* that sets the goal */
} Cell;

static inline bool cell_has_arithmetic(const Cell *cell) {
    return cell->number < REGISTER_S0;
}

/* One step that makes `result` from `x`, and from `y` if it takes two. */
typedef struct {
    uint8_t code;
    Value y, x, result;
} Way;

typedef struct {
    uint64_t bits[MOST_NODES / 64];
} NodeSet;

static inline bool node_set_has(const NodeSet *set, int node) {
    return set->bits[node / 64] >> node % 64 & 1;
}

/* An operation that can take some node in Y: its own node, and that of its operand in X. */
typedef struct {
    uint8_t result, right;
} Partner;

/* What is worked out once for each node. */
typedef struct {
    NodeSet made_from;  /* itself too */
    NodeSet grows_from; /* those of them that storage arithmetic can turn into it */
    ARRAY(Way) ways[2]; /* that take it in X: as it is, and negated */
    ARRAY(Partner) partners;
    Literal steps[2]; /* of a constant, and of its negative if CHS alone would not give that */
    int home;         /* a register that holds it and is never written; or NO_REGISTER */
} NodeFacts;

typedef struct {
    Graph graph;
    NodeFacts facts[MOST_NODES];
    int end_line; /* the first of the block that is left for a later stage */
    State start;

    Cell cells[MOST_CELLS]; /* the scratch registers come first */
    int cell_count;
    Value result;             /* for X; NO_VALUE before the block's last stage */
    Value kept[STACK_LEVELS]; /* the block's X to T, where later lines need them */
    int kept_count;
    Value trials[MOST_STAGE_LINES]; /* that nothing keeps, but which may give an Error */
    int trial_count;
    bool may_leave_number_open;
} Stage;

/* A value by a name that lasts from one stage to the next. */
typedef struct {
    NodeKind kind; /* NODE_NONE, NODE_LEVEL or NODE_REGISTER */
    int number;
} Input;

/* What a stage is left by the one before. */
typedef struct {
    int line;
    Input levels[LEVEL_COUNT], scratch[MOST_SCRATCH];
    Keying keying;
} Handover;

Handover handover_at_start(const Block *block);
Handover handover_after(const Stage *stage, const State *end);

/* Takes as many lines as make a task of a good size. NULL if even one is too large. */
Stage *stage_new(const Block *block, const Handover *handover, Arena *arena);

bool stage_is_done(const Stage *stage, const State *state);

/* Fills `stage->facts`. */
void stage_find_facts(Stage *stage, Arena *arena);

/* The levels that an expression reads. */
LevelSet expression_levels(const Expression *expression);

#endif
