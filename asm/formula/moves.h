/* The moves that are worth trying in a state. A move is one step, or the steps of one constant. */
#ifndef K67_MOVES_H
#define K67_MOVES_H

#include "asm/formula/estimate.h"

enum { NO_LINE = -1, MOST_MOVES = 2 * MOST_NODES + 64 };

typedef struct {
    SearchState after;
    GraphValue constant; /* that it keys in, or NO_VALUE */
    uint8_t code;        /* of its one step, if it is no constant */
    uint8_t length;      /* in steps */
    uint8_t clutter;     /* how much harder it makes the listing to follow */
    int line;            /* the line that it plainly works for, or NO_LINE */
} SearchMove;

typedef struct {
    SearchMove items[MOST_MOVES];
    int count;

    /* Looked up once, for speed. */
    const Stage *stage;
    /* These three lean on the order of StackEffect and of Op. */
    StackMove effects[EFFECT_NEW_PAIR + 1][2]; /* with stack lift off, and on */
    int codes[OP_NOTHING];                     /* of steps with no operand; 0 until needed */
    int register_codes[OP_STO_DIVIDE - OP_RCL + 1][REGISTER_COUNT]; /* by op - OP_RCL */
} MoveList;

/* `moves` must be zeroed. */
void moves_init(MoveList *moves, const Stage *stage);

/* Replaces the list with the moves from `state`. `needs` are what estimate() found for that state.
   With `may_borrow`, a register that the block sets may hold some other value first. */
void moves_list(MoveList *moves, const SearchState *state, const Need *needs, bool may_borrow);

#endif
