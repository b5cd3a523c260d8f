/* What each step does to the stack. */
#include "asm/isa/effects.h"

enum {
    READS_X = 1 << LEVEL_X,
    READS_XY = READS_X | 1 << LEVEL_Y,
    READS_ALL = READS_XY | 1 << LEVEL_Z | 1 << LEVEL_T
};

#define FROM(x, y, z, t, last_x)                                                                   \
    { LEVEL_##x, LEVEL_##y, LEVEL_##z, LEVEL_##t, LEVEL_##last_x }

/* With stack lift on. */
static const StackMove MOVES[] = {
    [EFFECT_NONE] = {0, FROM(X, Y, Z, T, LAST_X)},
    [EFFECT_READS_X] = {READS_X, FROM(X, Y, Z, T, LAST_X)},
    [EFFECT_READS_XY] = {READS_XY, FROM(X, Y, Z, T, LAST_X)},
    [EFFECT_READS_ALL] = {READS_ALL, FROM(X, Y, Z, T, LAST_X)},
    [EFFECT_KEY] = {0, FROM(NEW, X, Y, Z, LAST_X)},
    [EFFECT_PUSH] = {0, FROM(NEW, X, Y, Z, LAST_X)},
    [EFFECT_LAST_X] = {0, FROM(LAST_X, X, Y, Z, LAST_X)},
    [EFFECT_NEGATE] = {READS_X, FROM(NEW, Y, Z, T, LAST_X)},
    [EFFECT_ENTER] = {0, FROM(X, X, Y, Z, LAST_X)},
    [EFFECT_CLEAR] = {0, FROM(NEW, Y, Z, T, LAST_X)},
    [EFFECT_SWAP] = {0, FROM(Y, X, Z, T, LAST_X)},
    [EFFECT_ROLL_DOWN] = {0, FROM(Y, Z, T, X, LAST_X)},
    [EFFECT_ROLL_UP] = {0, FROM(T, X, Y, Z, LAST_X)},
    [EFFECT_EXCHANGE] = {READS_X, FROM(NEW, Y, Z, T, LAST_X)},
    [EFFECT_UNARY] = {READS_X, FROM(NEW, Y, Z, T, X)},
    [EFFECT_BINARY] = {READS_XY, FROM(NEW, Z, T, T, X)},
    [EFFECT_KEEPS_Y] = {READS_XY, FROM(NEW, Y, Z, T, X)},
    [EFFECT_PAIR] = {READS_XY, FROM(NEW, NEW, Z, T, X)},
    [EFFECT_NEW_PAIR] = {0, FROM(NEW, NEW, Z, T, X)},
};

StackMove stack_move(const Step *step, bool lift) {
    StackMove move = MOVES[step->stack];
    if (step_pushes(step) && !lift)
        for (Level level = LEVEL_Y; level <= LEVEL_T; level++)
            move.from[level] = level;
    return move;
}

Symmetry op_symmetry(Op op) {
    switch (op) {
    case OP_SQUARE:
    case OP_ABS:
    case OP_COS: return SYMMETRY_EVEN;
    case OP_RECIPROCAL:
    case OP_SIN:
    case OP_TAN:
    case OP_ATAN:
    case OP_INT:
    case OP_FRAC: return SYMMETRY_ODD;
    default: return SYMMETRY_NONE;
    }
}
