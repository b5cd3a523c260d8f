/* Steps for a block with no search. The stack levels that it reads are first put in scratch
   registers. The order of operands is that of Sethi and Ullman where left to right does not fit. */
#include "asm/formula/plain.h"

#include "asm/formula/stage.h"

typedef struct {
    Arena *arena;
    CompiledBlock compiled;
    KnownKeying keying;
    int line; /* being written */
    int scratch[REGISTER_COUNT], scratch_count;
    int scratch_used;              /* just now; may be more than there are */
    int level_homes[STACK_LEVELS]; /* the registers that X to T were saved in */
} PlainWriter;

static void put_code(PlainWriter *writer, int code, bool goes_on) {
    *ARRAY_ADD(writer->arena, writer->compiled.steps) =
        (FormulaStep){(uint8_t)code, goes_on, writer->line};
    writer->keying = keying_after_step(writer->keying, &STEPS[code]);
}

static void put(PlainWriter *writer, Op op, int operand) {
    put_code(writer, step_code(op, operand), false);
}

/* Stores X in the next scratch register, and gives its number. When they run out it goes on with
   R0, only to count how many the block needs. */
static int store_in_scratch(PlainWriter *writer) {
    int index = writer->scratch_used++;
    if (writer->scratch_used > writer->compiled.scratch_needed) {
        writer->compiled.scratch_needed = writer->scratch_used;
        writer->compiled.failed_line = writer->line;
    }
    int number = index < writer->scratch_count ? writer->scratch[index] : 0;
    put(writer, OP_STO, number);
    return number;
}

static void put_constant(PlainWriter *writer, RegisterValue value) {
    Literal literal = constant_steps(value);
    if (writer->keying.entry != NUMBER_IS_ENDED && step_can_start_number(&STEPS[literal.codes[0]]))
        put(writer, OP_ENTER, 0);
    for (int i = 0; i < literal.count; i++)
        put_code(writer, literal.codes[i], i > 0);
}

static bool is_binary(const Expression *expression) {
    return expression->operands[1] && operation_key(expression) == expression->op;
}

/* Of what is not binary. It is the right one of 1 / a and 10^a, and NULL for a leaf. */
static const Expression *only_operand(const Expression *expression) {
    return expression->operands[1] ? expression->operands[1] : expression->operands[0];
}

static int levels_needed(const Expression *expression) {
    if (!is_binary(expression))
        return only_operand(expression) ? levels_needed(only_operand(expression)) : 1;
    int left = levels_needed(expression->operands[0]);
    int right = levels_needed(expression->operands[1]);
    if (left == right)
        return left + 1;
    return left > right ? left : right;
}

bool plain_is_too_deep(const FormulaBlock *block) {
    for (int line = 0; line < block->count; line++)
        if (levels_needed(block->lines[line].value) > STACK_LEVELS)
            return true;
    return false;
}

/* `room` is how many levels of the stack it may use. */
static void put_expression(PlainWriter *writer, const Expression *expression, int room,
                           bool negate);

/* Left to right if that fits, or else right to left. If neither does, the right operand waits in a
   scratch register; that can happen only where `room` is the whole stack. */
static void put_binary(PlainWriter *writer, const Expression *expression, int room) {
    const Expression *left = expression->operands[0], *right = expression->operands[1];
    if (levels_needed(right) < room) {
        put_expression(writer, left, room, false);
        put_expression(writer, right, room - 1, false);
    } else if (levels_needed(left) < room) {
        put_expression(writer, right, room, false);
        put_expression(writer, left, room - 1, false);
        if (expression->op != OP_ADD && expression->op != OP_MULTIPLY)
            put(writer, OP_SWAP, 0);
    } else {
        put_expression(writer, right, room, false);
        int number = store_in_scratch(writer);
        put_expression(writer, left, room, false);
        put(writer, OP_RCL, number);
        writer->scratch_used--;
    }
    put(writer, expression->op, 0);
}

static void put_operation(PlainWriter *writer, const Expression *operation, int room) {
    if (is_binary(operation)) {
        put_binary(writer, operation, room);
        return;
    }
    if (only_operand(operation))
        put_expression(writer, only_operand(operation), room, false);
    put(writer, operation_key(operation), 0);
}

/* A minus is handed down, so that no CHS comes after a number's exponent. */
static void put_expression(PlainWriter *writer, const Expression *expression, int room,
                           bool negate) {
    if (expression->kind == EXPRESSION_NUMBER) {
        RegisterValue value = expression->value;
        value.negative = value.mantissa && value.negative != negate;
        put_constant(writer, value);
        return;
    }
    if (expression->kind == EXPRESSION_OPERATION && expression->op == OP_CHS) {
        put_expression(writer, expression->operands[0], room, !negate);
        return;
    }
    if (expression->kind == EXPRESSION_OPERATION)
        put_operation(writer, expression, room);
    else if (expression->kind == EXPRESSION_LEVEL)
        put(writer, OP_RCL, writer->level_homes[expression->number]);
    else
        put(writer, OP_RCL, expression->number);
    if (negate)
        put(writer, OP_CHS, 0);
}

/* Only R0 to R9 have storage arithmetic. */
static void put_store(PlainWriter *writer, const Formula *formula, bool is_last) {
    if (step_code(formula->store, formula->target) != NO_CODE) {
        put(writer, formula->store, formula->target);
        return;
    }
    put(writer, OP_RCL, formula->target);
    put(writer, OP_SWAP, 0);
    put(writer, arithmetic_of_store(formula->store), 0);
    put(writer, OP_STO, formula->target);
    if (is_last)
        put(writer, OP_LAST_X, 0);
}

static void save_levels(PlainWriter *writer, const FormulaBlock *block) {
    LevelSet levels = 0;
    for (int line = 0; line < block->count; line++)
        levels |= expression_levels(block->lines[line].value);
    for (int level = LEVEL_X; levels >> level; level++) {
        if (level != LEVEL_X)
            put(writer, OP_ROLL_DOWN, 0);
        if (levels >> level & 1)
            writer->level_homes[level] = store_in_scratch(writer);
    }
}

CompiledBlock plain_compile(const FormulaBlock *block, Arena *arena) {
    PlainWriter writer = {.arena = arena, .keying = block->before};
    for (int number = 0; number < REGISTER_COUNT; number++)
        if (block->scratch >> number & 1)
            writer.scratch[writer.scratch_count++] = number;
    save_levels(&writer, block);
    for (int line = 0; line < block->count; line++) {
        const Formula *formula = &block->lines[line];
        writer.line = line;
        put_expression(&writer, formula->value, STACK_LEVELS, false);
        if (formula->target != NO_REGISTER)
            put_store(&writer, formula, line == block->count - 1);
    }
    if (writer.keying.entry != NUMBER_IS_ENDED && !block->may_leave_number_open)
        put(&writer, OP_ENTER, 0);
    if (writer.compiled.scratch_needed > writer.scratch_count)
        writer.compiled.steps.count = 0;
    return writer.compiled;
}
