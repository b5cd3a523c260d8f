/* The moves that are worth trying in a state. A move is one step, or the steps of one constant. */
#ifndef K67_MOVES_H
#define K67_MOVES_H

#include "asm/formula/estimate.h"

enum { NO_LINE = -1, MOST_MOVES = 2 * MOST_NODES + 64 };

typedef struct {
    State after;
    Value constant; /* that it keys in; or NO_VALUE */
    uint8_t code;   /* of its one step, if it is no constant */
    uint8_t length;
    uint8_t clutter; /* how much harder it makes the listing to follow */
    int line;        /* that it plainly works for; or NO_LINE */
} Move;

typedef struct {
    Move items[MOST_MOVES];
    int count;

    /* Looked up once, for speed. */
    const Stage *stage;
    StackMove effects[EFFECT_NEW_PAIR + 1][2]; /* with stack lift off, and on */
    int codes[OP_NOTHING];                     /* of steps with no operand; 0 until needed */
    /* By op - OP_RCL, which leans on the order of Op. */
    int register_codes[OP_STO_DIVIDE - OP_RCL + 1][REGISTER_COUNT];
} Moves;

/* `moves` must be zeroed. */
void moves_init(Moves *moves, const Stage *stage);

/* `needs` are those of `state`. To borrow a register that the block sets is to keep some other
   value in it first. */
void moves_list(Moves *moves, const State *state, const Need *needs, bool may_borrow);

#endif
