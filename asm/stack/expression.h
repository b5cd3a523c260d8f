/* The one expression tree: what a formula line says, what the stack holds at a step, and what an
   article typesets. Nodes belong to an arena, are never changed, and may be shared. */
#ifndef K67_EXPRESSION_H
#define K67_EXPRESSION_H

#include "asm/base/word.h"
#include "asm/isa/effects.h"

typedef enum {
    EXPRESSION_NUMBER,    /* `value`; `text` is its literal or its constant's name, if it has one */
    EXPRESSION_NAME,      /* `text` alone: a name not yet looked up, or one made for a value */
    EXPRESSION_REGISTER,  /* `number`; `text` is its name, if it has one */
    EXPRESSION_LEVEL,     /* `number` is a Level, as the block or the routine began */
    EXPRESSION_OPERATION, /* the calculator's own `op`; OP_PI has no operand */
} ExpressionKind;

enum { MOST_OPERANDS = 2 };

typedef struct Expression Expression;
struct Expression {
    ExpressionKind kind;
    Word text; /* from a source, a slice of it: the operand, the operator or the function's name */
    RegisterValue value;
    int number; /* of an operation with two results, the Level that this one goes to */
    Op op;      /* a leading minus is OP_CHS, and a power of the written number two is OP_SQUARE */
    const Expression *operands[MOST_OPERANDS]; /* left and right; NULL where there is none */
};

/* A copy of `node` that the arena owns. */
const Expression *expression_new(Arena *arena, Expression node);

/* Whether it is the number 2. Written after a ^, that means the x² key. */
bool expression_is_two(const Expression *node);

typedef struct {
    const char *name;
    Op op;
} Function;

/* The functions of one operand that formulas have. */
extern const Function FUNCTIONS[];
extern const int FUNCTION_COUNT;

/* In either letter case. NULL if there is none. */
const Function *function_named(Word name);

#endif
