/* What a step does to a stack of expressions. */
#include "asm/stack/symbolic.h"

SymbolicStack symbolic_start(ExpressionMaker *maker) {
    SymbolicStack stack = {.lift = true};
    for (int level = 0; level < LEVEL_COUNT; level++)
        stack.levels[level] =
            maker->make(maker, (Expression){.kind = EXPRESSION_LEVEL, .number = level});
    return stack;
}

static bool is_keying(const Step *step, const NumberEntry *entry) {
    return step->entry == ENTRY_KEYS || (step->entry == ENTRY_SIGNS && entry->active);
}

StackMove symbolic_move(const Step *step, bool lift, const NumberEntry *entry) {
    bool goes_on = is_keying(step, entry) && !entry_is_begun_by(entry, step);
    StackMove move = stack_move(step, lift && !goes_on);
    if (goes_on)
        move.reads = 0;
    return move;
}

static Expression number_node(RegisterValue value) {
    return (Expression){.kind = EXPRESSION_NUMBER, .value = value};
}

static Expression register_node(int number) {
    return (Expression){.kind = EXPRESSION_REGISTER, .number = number};
}

static Expression operation_node(const SymbolicStack *before, const Step *step, Level level) {
    const Expression *x = before->levels[LEVEL_X], *y = before->levels[LEVEL_Y];
    Expression node = {.kind = EXPRESSION_OPERATION, .op = step->op, .number = (int)level};
    if (step->stack == EFFECT_BINARY || step->stack == EFFECT_KEEPS_Y) {
        node.operands[0] = y;
        node.operands[1] = x;
    } else if (stack_move(step, true).reads) {
        node.operands[0] = x;
        node.operands[1] = step->stack == EFFECT_PAIR ? y : NULL;
    }
    return node;
}

/* What a step that keys in no number puts in `level`. */
static Expression result_node(const SymbolicStack *before, const Step *step, Level level) {
    switch (step->op) {
    case OP_CLX: return number_node((RegisterValue){0});
    case OP_RCL: return register_node(step->operand);
    case OP_SWAP_I: return register_node(REGISTER_I);
    case OP_RCL_SIGMA: return register_node(level == LEVEL_X ? SUM_X : SUM_Y);
    case OP_SIGMA_PLUS:
    case OP_SIGMA_MINUS: return register_node(SUM_N);
    default: return operation_node(before, step, level);
    }
}

void symbolic_apply(SymbolicStack *stack, const Step *step, ExpressionMaker *maker) {
    const SymbolicStack before = *stack;
    StackMove move = symbolic_move(step, before.lift, &before.entry);
    entry_take(&stack->entry, step);
    stack->lift = lift_after(step, before.lift);
    for (Level level = LEVEL_X; level < LEVEL_COUNT; level++) {
        if (move.from[level] != LEVEL_NEW)
            stack->levels[level] = before.levels[move.from[level]];
        else if (is_keying(step, &before.entry))
            stack->levels[level] = maker->make(maker, number_node(entry_value(&stack->entry)));
        else
            stack->levels[level] = maker->make(maker, result_node(&before, step, level));
    }
}
