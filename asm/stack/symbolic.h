/* What a step does to a stack of expressions. */
#ifndef K67_SYMBOLIC_H
#define K67_SYMBOLIC_H

#include "asm/isa/entry.h"
#include "asm/stack/expression.h"

typedef struct {
    const Expression *levels[LEVEL_COUNT];
    bool lift;
    NumberEntry entry;
} SymbolicStack;

/* Gives the expression for each new value. It is the caller's chance to share equal nodes, and to
   answer an EXPRESSION_REGISTER, whose number may be INDIRECT, with what the register holds. */
typedef struct ExpressionMaker {
    const Expression *(*make)(struct ExpressionMaker *maker, Expression node);
} ExpressionMaker;

/* X, Y, Z, T and LSTx stand for themselves, lift is on, and no number is being keyed in. */
SymbolicStack symbolic_start(ExpressionMaker *maker);

/* Runs any step as a program would. Only the stack, lift and entry change: stores, jumps and skips
   are the caller's business. Σ+ and Σ− recall their count, so the sums must be changed first; x<>I
   recalls I, so I must be changed afterwards.

   Operands are Y and then X, but for →P and →R they are X and then Y. Of a step with two results,
   `number` is the Level that each goes to. */
void symbolic_apply(SymbolicStack *stack, const Step *step, ExpressionMaker *maker);

/* The move that the step makes, given the lift and entry before it: a key that goes on with a
   number changes X alone, and reads nothing. */
StackMove symbolic_move(const Step *step, bool lift, const NumberEntry *entry);

#endif
