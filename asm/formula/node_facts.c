/* What is worked out once for each node of a stage: above all, every step that can make it. */
#include "asm/formula/stage.h"

typedef struct {
    Stage *stage;
    Arena *arena;
} FactFinder;

static void add_recipe(const FactFinder *finder, Op op, GraphValue y, GraphValue x,
                       GraphValue result) {
    NodeFacts *facts = &finder->stage->facts[value_node(x)];
    *ARRAY_ADD(finder->arena, facts->recipes[value_is_negated(x)]) =
        (Recipe){(uint8_t)step_code(op, 0), y, x, result};
}

/* y + x and y - (-x) give the sum; with every sign changed, they give its negative. */
static void add_sum_recipes(const FactFinder *finder, GraphValue y, GraphValue x, GraphValue sum) {
    for (int negate = 0; negate < 2; negate++) {
        GraphValue first = value_negated_if(y, negate), result = value_negated_if(sum, negate);
        add_recipe(finder, OP_ADD, first, value_negated_if(x, negate), result);
        add_recipe(finder, OP_SUBTRACT, first, value_negated_if(x, !negate), result);
    }
}

/* Each operand may have either sign, which then goes to the result. `y` is NO_VALUE for a
   function. */
static void add_odd_recipes(const FactFinder *finder, Op op, GraphValue y, GraphValue x,
                            GraphValue result) {
    for (int negate_y = 0; negate_y < (y ? 2 : 1); negate_y++)
        for (int negate_x = 0; negate_x < 2; negate_x++)
            add_recipe(finder, op, value_negated_if(y, negate_y), value_negated_if(x, negate_x),
                       value_negated_if(result, negate_y != negate_x));
}

/* y * 2 is also y + y. */
static void add_product_recipes(const FactFinder *finder, GraphValue y, GraphValue x,
                                GraphValue product) {
    const Node *factor = &finder->stage->graph.nodes[value_node(x)];
    add_odd_recipes(finder, OP_MULTIPLY, y, x, product);
    if (factor->kind == NODE_CONSTANT &&
        register_values_equal(factor->constant, register_value_whole(2)))
        add_sum_recipes(finder, y, y, product);
}

static void add_recipes(const FactFinder *finder, const Node *node, GraphValue result) {
    if (node->kind == NODE_SUM) {
        add_sum_recipes(finder, node->y, node->x, result);
        add_sum_recipes(finder, node->x, node->y, result);
    } else if (node->op == OP_MULTIPLY) {
        add_product_recipes(finder, node->y, node->x, result);
        add_product_recipes(finder, node->x, node->y, result);
    } else if (node->kind == NODE_ODD) {
        add_odd_recipes(finder, node->op, node->y, node->x, result);
    } else {
        add_recipe(finder, node->op, node->y, node->x, result);
    }
    if (node->kind == NODE_EVEN)
        add_recipe(finder, node->op, NO_VALUE, value_negated(node->x), result);
    if (node->op == OP_SQUARE)
        add_odd_recipes(finder, OP_MULTIPLY, node->x, node->x, result);
}

static void add_partner(const FactFinder *finder, GraphValue left, GraphValue right, int result) {
    *ARRAY_ADD(finder->arena, finder->stage->facts[value_node(left)].partners) =
        (Partner){(uint8_t)result, (uint8_t)value_node(right)};
}

static void find_constant_steps(NodeFacts *facts, RegisterValue constant) {
    facts->steps[0] = constant_steps(constant);
    constant.negative = true;
    if (literal_has(&facts->steps[0], OP_EEX))
        facts->steps[1] = constant_steps(constant);
}

static bool commutes(const Node *node) {
    return node->op == OP_ADD || node->op == OP_MULTIPLY;
}

/* A register's own value is the left operand of storage arithmetic. So a value grows from its left
   operand, and from its right one only if the two commute. A difference is a sum here. */
static void find_parts(Stage *stage, int index) {
    const Node *node = &stage->graph.nodes[index];
    NodeFacts *facts = &stage->facts[index];
    const NodeFacts *y = &stage->facts[value_node(node->y)];
    const NodeFacts *x = &stage->facts[value_node(node->x)];
    node_set_add(&facts->made_from, index);
    facts->grows_from = facts->made_from;
    node_set_add_all(&facts->made_from, &y->made_from);
    node_set_add_all(&facts->made_from, &x->made_from);
    if (commutes(node) || node->op == OP_DIVIDE)
        node_set_add_all(&facts->grows_from, &y->grows_from);
    if (commutes(node))
        node_set_add_all(&facts->grows_from, &x->grows_from);
}

void stage_find_facts(Stage *stage, Arena *arena) {
    FactFinder finder = {stage, arena};
    for (int i = 1; i < stage->graph.count; i++) {
        const Node *node = &stage->graph.nodes[i];
        NodeFacts *facts = &stage->facts[i];
        bool has_home =
            node->kind == NODE_REGISTER && stage_cell_of(stage, node->number) == NOT_IN_STAGE;
        facts->home = has_home ? node->number : NO_REGISTER;
        find_parts(stage, i);
        if (node->kind == NODE_CONSTANT)
            find_constant_steps(facts, node->constant);
        else if (node->x)
            add_recipes(&finder, node, value_of_node(i));
        if (node->y)
            add_partner(&finder, node->y, node->x, i);
        if (commutes(node))
            add_partner(&finder, node->x, node->y, i);
    }
}
