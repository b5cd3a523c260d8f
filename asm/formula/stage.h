/* One search's task: a few lines of a block, the state that it starts in, and what must be true at
   its end. A long block is cut into stages, so that the work grows only in proportion. */
#ifndef K67_STAGE_H
#define K67_STAGE_H

#include "asm/formula/graph.h"

enum {
    MOST_TARGETS = 5, /* registers that one stage's lines set */
    MOST_SCRATCH = 3, /* scratch registers that it uses */
    MOST_CELLS = MOST_TARGETS + MOST_SCRATCH,
    MOST_STAGE_LINES = 8,       /* one for each bit of `tried` */
    STACK_LEVELS = LEVEL_T + 1, /* Level begins with X, Y, Z and T */
    NOT_IN_STAGE = -1,
};

/* The calculator, as far as the search cares. NO_VALUE stands for anything of no use. It is hashed
   as bytes, so it must have no padding. */
typedef struct {
    GraphValue levels[LEVEL_COUNT];
    GraphValue cells[MOST_CELLS]; /* what each of the stage's `cells` holds */
    KnownKeying keying;
    uint8_t tried; /* a bit for each of the stage's `trials` that has been computed */
} SearchState;

/* A register that the steps may write. */
typedef struct {
    int number;
    GraphValue goal; /* NO_VALUE for a scratch register */
    int line;        /* that sets the goal */
} StageCell;

/* Only R0 to R9 have storage arithmetic. */
static inline bool cell_has_arithmetic(const StageCell *cell) {
    return cell->number < REGISTER_S0;
}

/* One step that makes `result` from `x`, and from `y` if it takes two. */
typedef struct {
    uint8_t code;
    GraphValue y, x, result;
} Recipe;

enum { NODE_SET_WORD_BITS = 64 };

/* A bit for each node. */
typedef struct {
    uint64_t bits[MOST_NODES / NODE_SET_WORD_BITS];
} NodeSet;

static inline bool node_set_has(const NodeSet *set, int node) {
    return set->bits[node / NODE_SET_WORD_BITS] >> node % NODE_SET_WORD_BITS & 1;
}

static inline void node_set_add(NodeSet *set, int node) {
    set->bits[node / NODE_SET_WORD_BITS] |= UINT64_C(1) << node % NODE_SET_WORD_BITS;
}

static inline void node_set_add_all(NodeSet *set, const NodeSet *more) {
    for (int word = 0; word < COUNT_OF(set->bits); word++)
        set->bits[word] |= more->bits[word];
}

/* An operation that can take a certain node in Y. `result` is the operation's node, and `right` is
   the node that it then takes in X. */
typedef struct {
    uint8_t result, right;
} Partner;

/* What is worked out once for each node. */
typedef struct {
    NodeSet made_from;        /* the nodes that it is computed from, and itself */
    NodeSet grows_from;       /* those of them that storage arithmetic can turn into it */
    ARRAY(Recipe) recipes[2]; /* the steps that take it in X: as it is, and negated */
    ARRAY(Partner) partners;
    Literal steps[2]; /* of a constant, and of its negative if CHS alone would not give that */
    int home;         /* a register that holds it and is never written; or NO_REGISTER */
} NodeFacts;

typedef struct {
    ValueGraph graph;
    NodeFacts facts[MOST_NODES];
    int end_line; /* the first of the block that is left for a later stage */
    SearchState start;

    StageCell cells[MOST_CELLS]; /* the scratch registers come first */
    int cell_count;
    GraphValue result;             /* for X; NO_VALUE before the block's last stage */
    GraphValue kept[STACK_LEVELS]; /* the block's X to T, where later lines need them */
    int kept_count;

    /* Values that no goal needs. They must be computed all the same, for they may give an Error. */
    GraphValue trials[MOST_STAGE_LINES];
    int trial_count;
    bool may_leave_number_open;
} Stage;

/* A value in terms that last from one stage to the next, each of which has its own graph: as one of
   the block's X to T, or as what a register holds. */
typedef struct {
    NodeKind kind; /* NODE_NONE, NODE_LEVEL or NODE_REGISTER */
    int number;
} CarriedValue;

/* What one stage leaves to the next. */
typedef struct {
    int line; /* the first of the next stage */
    CarriedValue levels[LEVEL_COUNT], scratch[MOST_SCRATCH];
    KnownKeying keying;
} Handover;

Handover handover_at_start(const FormulaBlock *block);
Handover handover_after(const Stage *stage, const SearchState *end);

/* Takes as many lines as make a task of a good size. NULL if even one is too large. */
Stage *stage_new(const FormulaBlock *block, const Handover *handover, Arena *arena);

/* The index of register `number` among the stage's cells, or NOT_IN_STAGE. */
int stage_cell_of(const Stage *stage, int number);

/* Whether `state` meets every goal. */
bool stage_is_done(const Stage *stage, const SearchState *state);

/* In node_facts.c. Fills `stage->facts`, once the graph and the cells are complete. */
void stage_find_facts(Stage *stage, Arena *arena);

/* The levels that an expression reads. */
LevelSet expression_levels(const Expression *expression);

#endif
