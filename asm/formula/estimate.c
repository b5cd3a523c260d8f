/* What is left to do in a state. Each operation that is pending costs a step, and so does each
   fetch of an operand; a value that waits in the right place in the stack saves its fetch. */
#include "asm/formula/estimate.h"

#include <string.h>

/* These were chosen by trial on random blocks; the results change little with them. */
enum {
    SHARING_COST = 7,   /* of a value with several uses that is in no register */
    MISPLACED_COST = 6, /* of one under a value that it is not to be combined with */
    BURIED_COST = 4,    /* of one under a value of no use */
    LAST_X_COST = 2,    /* of one that the next operation would lose */
};

static uint8_t sign_of(GraphValue value) {
    return value_is_negated(value) ? NEGATED : AS_IT_IS;
}

static uint8_t opposite_signs(uint8_t signs) {
    return (uint8_t)((signs & AS_IT_IS ? NEGATED : 0) | (signs & NEGATED ? AS_IT_IS : 0));
}

void estimator_init(Estimator *estimator, const Stage *stage) {
    *estimator = (Estimator){.stage = stage};
    for (int i = 1; i < stage->graph.count; i++) {
        Need *need = &estimator->blank[i];
        need->places = stage->facts[i].home == NO_REGISTER ? 0 : IN_REGISTER;
        need->signs = need->places ? AS_IT_IS : 0;
    }
}

static void note_place(Need *needs, GraphValue value, uint8_t place) {
    needs[value_node(value)].places |= place;
    needs[value_node(value)].signs |= sign_of(value);
}

static void note_use(Need *needs, GraphValue value) {
    needs[value_node(value)].uses++;
    needs[value_node(value)].signs_wanted |= sign_of(value);
}

/* Plans to build `goal` in the register that holds `held`, by storage arithmetic alone, if each
   operation on the way has the register's value as its left operand. Gives the number of them. */
static int plan_in_register(Estimator *estimator, GraphValue held, GraphValue goal) {
    const Stage *stage = estimator->stage;
    const Node *node = &stage->graph.nodes[value_node(goal)];
    Need *need = &estimator->needs[value_node(goal)];
    if (need->places || !held ||
        !node_set_has(&stage->facts[value_node(goal)].grows_from, value_node(held)))
        return 0;
    bool is_left = node_set_has(&stage->facts[value_node(node->y)].grows_from, value_node(held));
    GraphValue grown = is_left ? node->y : node->x, operand = is_left ? node->x : node->y;
    grown = value_negated_if(grown, value_is_negated(goal));
    bool is_next = node->kind == NODE_SUM ? grown == held : value_node(grown) == value_node(held);
    int earlier = is_next ? 0 : plan_in_register(estimator, held, grown);
    if (!is_next && !earlier)
        return 0;
    estimator->needs[value_node(operand)].is_stored = true;
    estimator->needs[value_node(held)].is_spare = true;
    note_place(estimator->needs, goal, IN_REGISTER);
    need->is_pending = true;
    need->is_spare = true;
    return earlier + 1;
}

static int cost_of_stores(Estimator *estimator, const SearchState *state) {
    const Stage *stage = estimator->stage;
    int steps = 0;
    for (int i = 0; i < stage->cell_count; i++) {
        GraphValue goal = stage->cells[i].goal;
        if (!goal || state->cells[i] == goal)
            continue;
        int planned = cell_has_arithmetic(&stage->cells[i])
                          ? plan_in_register(estimator, state->cells[i], goal)
                          : 0;
        steps += planned ? planned : 1;
        if (!planned) {
            estimator->needs[value_node(goal)].is_stored = true;
            estimator->needs[value_node(goal)].signs_wanted |= sign_of(goal);
        }
    }
    return steps * STEP_COST;
}

static void note_state(Estimator *estimator, const SearchState *state) {
    const Stage *stage = estimator->stage;
    Need *needs = estimator->needs;
    memcpy(needs, estimator->blank, (size_t)stage->graph.count * sizeof *needs);
    for (int level = LEVEL_X; level <= LEVEL_T; level++)
        note_place(needs, state->levels[level], IN_STACK);
    note_place(needs, state->levels[LEVEL_LAST_X], IN_LAST_X);
    for (int i = 0; i < stage->cell_count; i++)
        note_place(needs, state->cells[i], IN_REGISTER);
    for (int i = 0; i < stage->trial_count; i++)
        needs[value_node(stage->trials[i])].is_stored |= !(state->tried >> i & 1);
    for (int i = 0; i < stage->kept_count; i++)
        note_use(needs, stage->kept[i]);
    if (stage->result)
        note_use(needs, stage->result);
}

/* A value that is used again and is in no register must be copied or saved somehow. */
static int cost_of_uses(const Need *need) {
    bool is_shared = need->uses > 1 && !(need->places & IN_REGISTER) && !need->is_stored;
    return need->uses * STEP_COST + (is_shared ? SHARING_COST : 0) +
           (need->places == IN_LAST_X ? LAST_X_COST : 0);
}

static void pass_on_need(Need *needs, const Node *node) {
    needs[value_node(node->x)].uses++;
    needs[value_node(node->y)].uses++;
    if (node->kind == NODE_FIXED) {
        needs[value_node(node->x)].signs_wanted |= sign_of(node->x);
        needs[value_node(node->y)].signs_wanted |= sign_of(node->y);
    }
}

/* The cost of fetching and computing, found from the goals down to their operands. It lists the
   nodes that are needed, the last first. */
static int cost_of_nodes(Estimator *estimator, uint8_t *needed, int *count) {
    const Stage *stage = estimator->stage;
    Need *needs = estimator->needs;
    int cost = 0;
    for (int i = stage->graph.count - 1; i > 0; i--) {
        Need *need = &needs[i];
        const Node *node = &stage->graph.nodes[i];
        if (!need->uses && need->is_stored)
            need->uses = 1;
        if (need->is_spare || need->uses > 1) {
            needs[value_node(node->x)].is_spare = true;
            needs[value_node(node->y)].is_spare = true;
        }
        if (!need->uses)
            continue;
        needed[(*count)++] = (uint8_t)i;
        if (node->kind == NODE_CONSTANT && stage->facts[i].steps[0].count == 1) {
            cost += need->uses * STEP_COST;
            need->signs |= AS_IT_IS;
            continue;
        }
        cost += cost_of_uses(need);
        if (need->places)
            continue;
        if (node->kind == NODE_CONSTANT) {
            cost += (stage->facts[i].steps[0].count - 1) * STEP_COST;
            need->signs = AS_IT_IS;
        } else if (node->x) {
            need->is_pending = true;
            pass_on_need(needs, node);
        } else {
            return HOPELESS;
        }
    }
    needs[NO_VALUE] = (Need){0}; /* absent operands were counted there */
    return cost;
}

static uint8_t signs_of_operand(const Need *needs, GraphValue operand) {
    uint8_t signs = needs[value_node(operand)].signs;
    return value_is_negated(operand) ? opposite_signs(signs) : signs;
}

/* With operands of opposite signs, a subtraction gives a sum or its negative, by their order. */
static uint8_t signs_of_result(const Need *needs, const Node *node) {
    uint8_t x = signs_of_operand(needs, node->x);
    uint8_t y = node->y ? signs_of_operand(needs, node->y) : AS_IT_IS;
    if (node->kind == NODE_SUM)
        return x | y;
    if (node->kind == NODE_ODD)
        return (uint8_t)((y & AS_IT_IS ? x : 0) | (y & NEGATED ? opposite_signs(x) : 0));
    return AS_IT_IS;
}

/* The cost of each CHS, found from the operands up to the goals. */
static int cost_of_signs(Estimator *estimator, const uint8_t *needed, int count) {
    Need *needs = estimator->needs;
    int cost = 0;
    for (int i = count - 1; i >= 0; i--) {
        Need *need = &needs[needed[i]];
        const Node *node = &estimator->stage->graph.nodes[needed[i]];
        if (need->is_pending && !need->places)
            need->signs = signs_of_result(needs, node);
        if (need->signs_wanted & ~need->signs) {
            cost += STEP_COST;
            need->signs |= need->signs_wanted;
        }
    }
    return cost;
}

/* Whether `lower` is the left operand of a pending operation whose right one comes from `upper`. */
static bool waits_for(const Estimator *estimator, GraphValue lower, GraphValue upper) {
    const Stage *stage = estimator->stage;
    const NodeFacts *facts = &stage->facts[value_node(lower)];
    for (int i = 0; i < facts->partners.count; i++) {
        Partner partner = facts->partners.items[i];
        if (estimator->needs[partner.result].is_pending &&
            node_set_has(&stage->facts[partner.right].made_from, value_node(upper)))
            return true;
    }
    return false;
}

static bool is_one_step_away(const Estimator *estimator, int node) {
    return estimator->needs[node].places & IN_REGISTER ||
           estimator->stage->facts[node].steps[0].count == 1;
}

/* Each needed value in the stack saves a fetch, less a cost if it is badly placed. A bad place
   never counts against a value that one step can fetch again. With stack lift off, the next fetch
   replaces X, so a useless X buries nothing. */
static int saving_of_stack(const Estimator *estimator, const SearchState *state) {
    int saving = 0, counted[STACK_LEVELS], count = 0;
    GraphValue upper = NO_VALUE;
    bool is_buried = false;
    for (int level = LEVEL_X; level <= LEVEL_T; level++) {
        GraphValue value = state->levels[level];
        int node = value_node(value), uses = estimator->needs[node].uses;
        for (int i = 0; i < count; i++)
            uses -= counted[i] == node;
        int worth = STEP_COST - (is_buried ? BURIED_COST : 0);
        if (uses > 0 && upper && !waits_for(estimator, value, upper))
            worth -= MISPLACED_COST;
        bool is_useful = uses > 0 && (worth > 0 || !is_one_step_away(estimator, node));
        is_buried = !is_useful && (level != LEVEL_X || state->keying.lift != LIFT_IS_OFF);
        if (is_useful) {
            saving += worth;
            counted[count++] = node;
            upper = value;
        }
    }
    return saving;
}

int estimate(Estimator *estimator, const SearchState *state) {
    uint8_t needed[MOST_NODES];
    int count = 0;
    note_state(estimator, state);
    int cost = cost_of_stores(estimator, state);
    cost += cost_of_nodes(estimator, needed, &count);
    if (cost >= HOPELESS)
        return HOPELESS;
    cost += cost_of_signs(estimator, needed, count);
    return cost - saving_of_stack(estimator, state);
}
