/* The values that some formulas compute. Each stands once, however often and however it is written:
   a + b is b + a, and a - b is the negative of b - a. Every rule used keeps all ten digits. */
#ifndef K67_GRAPH_H
#define K67_GRAPH_H

#include "asm/formula/block.h"
#include "asm/formula/constants.h"

/* A node's value or its negative: twice the index of the node, plus one for the negative. Node 0 is
   never used, so NO_VALUE is false. */
typedef uint8_t GraphValue;

enum { NO_VALUE = 0, MOST_NODES = 128 };

static inline int value_node(GraphValue value) {
    return value >> 1;
}

static inline bool value_is_negated(GraphValue value) {
    return value & 1;
}

static inline GraphValue value_negated_if(GraphValue value, bool negate) {
    return (GraphValue)(value ^ negate);
}

static inline GraphValue value_negated(GraphValue value) {
    return value_negated_if(value, true);
}

static inline GraphValue value_of_node(int node) {
    return (GraphValue)(node << 1);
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
    GraphValue y, x; /* the operands, which are earlier nodes; a function has no y */
    int number;
    RegisterValue constant;
    int line; /* the first line of the block that needs it */
} Node;

/* Begin with graph_new(). It is a plain value, so a line can be tried on a copy. */
typedef struct {
    Node nodes[MOST_NODES];
    int count;
    bool is_full;                         /* a node was refused, so the rest is not to be trusted */
    GraphValue registers[REGISTER_COUNT]; /* after the lines so far; NO_VALUE if none mentions it */
    int line;                             /* being added */
} ValueGraph;

ValueGraph graph_new(void);

/* Gives the value of the right side. `line` is the formula's index in its block. */
GraphValue graph_add_line(ValueGraph *graph, const Formula *formula, int line);

/* The value that a level of the stack had as the block began. */
GraphValue graph_level(ValueGraph *graph, Level level);

/* The node of a level or a register; NO_VALUE if there is none. */
GraphValue graph_find_input(const ValueGraph *graph, NodeKind kind, int number);

/* The key that does an operation. For 1 / a and 10^a that is 1/x and 10ˣ, which take only the right
   operand. */
Op operation_key(const Expression *operation);

#endif
