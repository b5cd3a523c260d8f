/* The one expression tree. */
#include "asm/stack/expression.h"

const Function FUNCTIONS[] = {
    {"sqrt", OP_SQRT},
    {"ln", OP_LN},
    {"log", OP_LOG},
    {"exp", OP_EXP},
    {"sin", OP_SIN},
    {"cos", OP_COS},
    {"tan", OP_TAN},
    {"asin", OP_ASIN},
    {"acos", OP_ACOS},
    {"atan", OP_ATAN},
    {"abs", OP_ABS},
    {"int", OP_INT},
    {"frac", OP_FRAC},
    {"fact", OP_FACTORIAL},
    {"rnd", OP_RND},
    {"radians", OP_TO_RADIANS},
    {"degrees", OP_TO_DEGREES},
    {"hms", OP_TO_HMS},
    {"hours", OP_TO_HOURS},
};

const int FUNCTION_COUNT = COUNT_OF(FUNCTIONS);

const Function *function_named(Word name) {
    for (int i = 0; i < FUNCTION_COUNT; i++)
        if (word_is(name, FUNCTIONS[i].name))
            return &FUNCTIONS[i];
    return NULL;
}

const Expression *expression_new(Arena *arena, Expression node) {
    Expression *copy = arena_allocate(arena, sizeof *copy);
    *copy = node;
    return copy;
}

bool expression_is_two(const Expression *node) {
    return node->kind == EXPRESSION_NUMBER &&
           register_values_equal(node->value, register_value_whole(2));
}
