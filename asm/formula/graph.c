/* The values that some formulas compute. */
#include "asm/formula/graph.h"

#include <assert.h>

ValueGraph graph_new(void) {
    return (ValueGraph){.count = 1};
}

/* The value of the node that equals `node`, which is added if there is none. */
static GraphValue intern(ValueGraph *graph, Node node) {
    for (int i = 1; i < graph->count; i++) {
        const Node *old = &graph->nodes[i];
        if (old->kind == node.kind && old->op == node.op && old->y == node.y && old->x == node.x &&
            old->number == node.number && register_values_equal(old->constant, node.constant))
            return value_of_node(i);
    }
    if (graph->count == MOST_NODES) {
        graph->is_full = true;
        return NO_VALUE;
    }
    node.line = graph->line;
    graph->nodes[graph->count] = node;
    return value_of_node(graph->count++);
}

GraphValue graph_find_input(const ValueGraph *graph, NodeKind kind, int number) {
    for (int i = 1; i < graph->count; i++)
        if (graph->nodes[i].kind == kind && graph->nodes[i].number == number)
            return value_of_node(i);
    return NO_VALUE;
}

GraphValue graph_level(ValueGraph *graph, Level level) {
    return intern(graph, (Node){.kind = NODE_LEVEL, .number = (int)level});
}

static GraphValue value_in_register(ValueGraph *graph, int number) {
    if (!graph->registers[number])
        graph->registers[number] = intern(graph, (Node){.kind = NODE_REGISTER, .number = number});
    return graph->registers[number];
}

static GraphValue constant(ValueGraph *graph, RegisterValue value) {
    bool is_negative = value.negative;
    value.negative = false;
    return value_negated_if(intern(graph, (Node){.kind = NODE_CONSTANT, .constant = value}),
                            is_negative);
}

static GraphValue unsigned_value(GraphValue value) {
    return value_of_node(value_node(value));
}

static const Node *node_of(const ValueGraph *graph, GraphValue value) {
    return &graph->nodes[value_node(value)];
}

static GraphValue odd_operation(ValueGraph *graph, Op op, GraphValue y, GraphValue x) {
    Node node = {.kind = NODE_ODD, .op = op, .y = unsigned_value(y), .x = unsigned_value(x)};
    return value_negated_if(intern(graph, node), value_is_negated(y) != value_is_negated(x));
}

static GraphValue function(ValueGraph *graph, Op op, GraphValue x) {
    if (op == OP_CHS)
        return value_negated(x);
    switch (op_symmetry(op)) {
    case SYMMETRY_EVEN:
        return intern(graph, (Node){.kind = NODE_EVEN, .op = op, .x = unsigned_value(x)});
    case SYMMETRY_ODD: return odd_operation(graph, op, NO_VALUE, x);
    default: return intern(graph, (Node){.kind = NODE_FIXED, .op = op, .x = x});
    }
}

/* So that each sum has one form, the earlier node comes first and is not negated. a - int(a) is
   frac(a). */
static GraphValue sum(ValueGraph *graph, GraphValue a, GraphValue b) {
    GraphValue first = a < b ? a : b, second = a < b ? b : a;
    bool negate = value_is_negated(first);
    Node node = {.kind = NODE_SUM,
                 .op = OP_ADD,
                 .y = value_negated_if(first, negate),
                 .x = value_negated_if(second, negate)};
    const Node *taken = node_of(graph, node.x);
    if (value_is_negated(node.x) && taken->kind == NODE_ODD && taken->op == OP_INT &&
        taken->x == node.y)
        return function(graph, OP_FRAC, first);
    return value_negated_if(intern(graph, node), negate);
}

static GraphValue product(ValueGraph *graph, GraphValue a, GraphValue b) {
    if (value_node(a) == value_node(b))
        return value_negated_if(function(graph, OP_SQUARE, a), a != b);
    return a < b ? odd_operation(graph, OP_MULTIPLY, a, b)
                 : odd_operation(graph, OP_MULTIPLY, b, a);
}

static GraphValue binary(ValueGraph *graph, Op op, GraphValue y, GraphValue x) {
    switch (op) {
    case OP_ADD: return sum(graph, y, x);
    case OP_SUBTRACT: return sum(graph, y, value_negated(x));
    case OP_MULTIPLY: return product(graph, y, x);
    case OP_DIVIDE:
    case OP_PERCENT: return odd_operation(graph, op, y, x);
    default: return intern(graph, (Node){.kind = NODE_FIXED, .op = op, .y = y, .x = x});
    }
}

/* As binary(), but a constant factor or divisor may give way to one with fewer steps. */
static GraphValue scaled_binary(ValueGraph *graph, Op op, GraphValue y, GraphValue x) {
    bool is_x_constant = node_of(graph, x)->kind == NODE_CONSTANT;
    bool is_y_factor = op == OP_MULTIPLY && node_of(graph, y)->kind == NODE_CONSTANT;
    if ((op != OP_MULTIPLY && op != OP_DIVIDE) || (!is_x_constant && !is_y_factor))
        return binary(graph, op, y, x);
    GraphValue by = is_x_constant ? x : y, scaled = is_x_constant ? y : x;
    Scaling scaling = scaling_shortest((Scaling){op, node_of(graph, by)->constant});
    scaling.by.negative = value_is_negated(by);
    return binary(graph, scaling.op, scaled, constant(graph, scaling.by));
}

Op operation_key(const Expression *operation) {
    const Expression *left = operation->operands[0];
    if (!operation->operands[1] || left->kind != EXPRESSION_NUMBER)
        return operation->op;
    if (operation->op == OP_DIVIDE && register_values_equal(left->value, register_value_whole(1)))
        return OP_RECIPROCAL;
    if (operation->op == OP_POWER && register_values_equal(left->value, register_value_whole(10)))
        return OP_EXP10;
    return operation->op;
}

static GraphValue value_of(ValueGraph *graph, const Expression *expression);

static GraphValue operation_value(ValueGraph *graph, const Expression *operation) {
    const Expression *left = operation->operands[0], *right = operation->operands[1];
    Op key = operation_key(operation);
    if (key == OP_PI)
        return constant(graph, PI_VALUE);
    if (!right || key != operation->op)
        return function(graph, key, value_of(graph, right ? right : left));
    GraphValue y = value_of(graph, left);
    GraphValue x = value_of(graph, right);
    return scaled_binary(graph, key, y, x);
}

static GraphValue value_of(ValueGraph *graph, const Expression *expression) {
    assert(expression->kind != EXPRESSION_NAME);
    if (graph->is_full)
        return NO_VALUE;
    switch (expression->kind) {
    case EXPRESSION_NUMBER: return constant(graph, expression->value);
    case EXPRESSION_REGISTER: return value_in_register(graph, expression->number);
    case EXPRESSION_LEVEL: return graph_level(graph, (Level)expression->number);
    default: return operation_value(graph, expression);
    }
}

GraphValue graph_add_line(ValueGraph *graph, const Formula *formula, int line) {
    graph->line = line;
    GraphValue value = value_of(graph, formula->value), stored = value;
    if (formula->target == NO_REGISTER)
        return value;
    if (formula->store != OP_STO)
        stored = binary(graph, arithmetic_of_store(formula->store),
                        value_in_register(graph, formula->target), value);
    graph->registers[formula->target] = stored;
    return value;
}
