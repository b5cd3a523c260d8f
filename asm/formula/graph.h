/* The values that some formulas compute. Each stands once, however often and however it is written:
   a + b is b + a, and a - b is the negative of b - a. Only rules that keep all ten digits are used.
 */
#ifndef K67_GRAPH_H
#define K67_GRAPH_H

#include "asm/formula/block.h"
#include "asm/formula/constants.h"

/* Twice the index of a node, and one more for its negative. */
typedef uint8_t Value;

enum { NO_VALUE = 0, MOST_NODES = 128 };

static inline int value_node(Value value) {
    return value >> 1;
}

static inline bool value_is_negated(Value value) {
    return value & 1;
}

static inline Value value_negated_if(Value value, bool negate) {
    return (Value)(value ^ negate);
}

static inline Value value_of_node(int node) {
    return (Value)(node << 1);
}

/* The last four are operations, which differ in what the signs of their operands do. */
typedef enum {
    NODE_NONE,
    NODE_LEVEL,    /* `number`, as the block began */
    NODE_REGISTER, /* `number`, before the first of the lines */
    NODE_CONSTANT, /* never negative */
    NODE_SUM,
    NODE_ODD,   /* a sign moves through it: a product, a quotient, SIN */
    NODE_EVEN,  /* a sign makes no difference: x², COS */
    NODE_FIXED, /* each operand must have its own sign */
} NodeKind;

typedef struct {
    NodeKind kind;
    Op op;
    Value y, x; /* the operands, which are earlier nodes; a function has no y */
    int number;
    RegisterValue constant;
    int line; /* that first needs it */
} Node;

/* Begin with graph_new(). It is a plain value, so a copy keeps a moment for later. */
typedef struct {
    Node nodes[MOST_NODES];
    int count;
    bool is_full;                    /* a node was refused, so the rest is not to be trusted */
    Value registers[REGISTER_COUNT]; /* after the lines so far; NO_VALUE if none mentions it */
    int line;                        /* being added */
} Graph;

Graph graph_new(void);

/* Gives the value of the right side. */
Value graph_add_line(Graph *graph, const Formula *formula, int line);

Value graph_level(Graph *graph, Level level);

/* The node of a level or a register; NO_VALUE if there is none. */
Value graph_find_input(const Graph *graph, NodeKind kind, int number);

/* The one key for 1 / x and 10 ^ x, which takes the right operand alone; else the operation's own.
 */
Op operation_key(const Expression *operation);

#endif
