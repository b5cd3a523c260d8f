/* What is worked out once for each node of a stage: above all, every step that can make it. */
#include "asm/formula/stage.h"

typedef struct {
    Stage *stage;
    Arena *arena;
} Finder;

static void add_way(const Finder *finder, Op op, Value y, Value x, Value result) {
    NodeFacts *facts = &finder->stage->facts[value_node(x)];
    *ARRAY_ADD(finder->arena, facts->ways[value_is_negated(x)]) =
        (Way){(uint8_t)step_code(op, 0), y, x, result};
}

static void add_sum_ways(const Finder *finder, Value y, Value x, Value sum) {
    for (int negate = 0; negate < 2; negate++) {
        Value first = value_negated_if(y, negate), result = value_negated_if(sum, negate);
        add_way(finder, OP_ADD, first, value_negated_if(x, negate), result);
        add_way(finder, OP_SUBTRACT, first, value_negated_if(x, !negate), result);
    }
}

static void add_odd_ways(const Finder *finder, Op op, Value y, Value x, Value result) {
    for (int negate_y = 0; negate_y < (y ? 2 : 1); negate_y++)
        for (int negate_x = 0; negate_x < 2; negate_x++)
            add_way(finder, op, value_negated_if(y, negate_y), value_negated_if(x, negate_x),
                    value_negated_if(result, negate_y != negate_x));
}

static void add_product_ways(const Finder *finder, Value y, Value x, Value product) {
    const Node *factor = &finder->stage->graph.nodes[value_node(x)];
    add_odd_ways(finder, OP_MULTIPLY, y, x, product);
    if (factor->kind == NODE_CONSTANT && constants_equal(factor->constant, constant_of(2)))
        add_sum_ways(finder, y, y, product);
}

static void add_ways(const Finder *finder, const Node *node, Value result) {
    if (node->kind == NODE_SUM) {
        add_sum_ways(finder, node->y, node->x, result);
        add_sum_ways(finder, node->x, node->y, result);
    } else if (node->op == OP_MULTIPLY) {
        add_product_ways(finder, node->y, node->x, result);
        add_product_ways(finder, node->x, node->y, result);
    } else if (node->kind == NODE_ODD) {
        add_odd_ways(finder, node->op, node->y, node->x, result);
    } else {
        add_way(finder, node->op, node->y, node->x, result);
    }
    if (node->kind == NODE_EVEN)
        add_way(finder, node->op, NO_VALUE, value_negated_if(node->x, true), result);
    if (node->op == OP_SQUARE)
        add_odd_ways(finder, OP_MULTIPLY, node->x, node->x, result);
}

static void add_partner(const Finder *finder, Value left, Value right, int result) {
    *ARRAY_ADD(finder->arena, finder->stage->facts[value_node(left)].partners) =
        (Partner){(uint8_t)result, (uint8_t)value_node(right)};
}

static void find_constant_steps(NodeFacts *facts, RegisterValue constant) {
    facts->steps[0] = constant_steps(constant);
    constant.negative = true;
    if (literal_has(&facts->steps[0], OP_EEX))
        facts->steps[1] = constant_steps(constant);
}

static bool is_written(const Stage *stage, int number) {
    for (int i = 0; i < stage->cell_count; i++)
        if (stage->cells[i].number == number)
            return true;
    return false;
}

static void add_all(NodeSet *set, const NodeSet *more) {
    for (int word = 0; word < COUNT_OF(set->bits); word++)
        set->bits[word] |= more->bits[word];
}

static bool commutes(const Node *node) {
    return node->op == OP_ADD || node->op == OP_MULTIPLY;
}

static void find_parts(Stage *stage, int index) {
    const Node *node = &stage->graph.nodes[index];
    NodeFacts *facts = &stage->facts[index];
    const NodeFacts *y = &stage->facts[value_node(node->y)],
                    *x = &stage->facts[value_node(node->x)];
    facts->made_from.bits[index / 64] = UINT64_C(1) << index % 64;
    facts->grows_from = facts->made_from;
    add_all(&facts->made_from, &y->made_from);
    add_all(&facts->made_from, &x->made_from);
    if (commutes(node) || node->op == OP_DIVIDE)
        add_all(&facts->grows_from, &y->grows_from);
    if (commutes(node))
        add_all(&facts->grows_from, &x->grows_from);
}

void stage_find_facts(Stage *stage, Arena *arena) {
    Finder finder = {stage, arena};
    for (int i = 1; i < stage->graph.count; i++) {
        const Node *node = &stage->graph.nodes[i];
        NodeFacts *facts = &stage->facts[i];
        bool has_home = node->kind == NODE_REGISTER && !is_written(stage, node->number);
        facts->home = has_home ? node->number : NO_REGISTER;
        find_parts(stage, i);
        if (node->kind == NODE_CONSTANT)
            find_constant_steps(facts, node->constant);
        else if (node->x)
            add_ways(&finder, node, value_of_node(i));
        if (node->y)
            add_partner(&finder, node->y, node->x, i);
        if (commutes(node))
            add_partner(&finder, node->x, node->y, i);
    }
}
