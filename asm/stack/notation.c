/* Writing an expression in the notation of formulas. */
#include "asm/stack/notation.h"

#include <assert.h>
#include <inttypes.h>
#include <stdio.h>

/* Numbers with an exponent in this range are written without it. */
enum { LEAST_PLAIN_EXPONENT = -4, MOST_PLAIN_EXPONENT = 5 };

/* An operator is written as `before`, an operand, `after`, and any second operand. */
typedef struct {
    Op op;
    Precedence precedence;
    const char *before, *after;
    Precedence least[MOST_OPERANDS]; /* the loosest that each operand may be without brackets */
} Operator;

static const Operator OPERATORS[] = {
    {OP_ADD, PRECEDENCE_SUM, "", " + ", {PRECEDENCE_SUM, PRECEDENCE_PRODUCT}},
    {OP_SUBTRACT, PRECEDENCE_SUM, "", " - ", {PRECEDENCE_SUM, PRECEDENCE_PRODUCT}},
    {OP_MULTIPLY, PRECEDENCE_PRODUCT, "", " * ", {PRECEDENCE_PRODUCT, PRECEDENCE_MINUS}},
    {OP_DIVIDE, PRECEDENCE_PRODUCT, "", " / ", {PRECEDENCE_PRODUCT, PRECEDENCE_MINUS}},
    {OP_RECIPROCAL, PRECEDENCE_PRODUCT, "1 / ", "", {PRECEDENCE_MINUS}},
    {OP_CHS, PRECEDENCE_MINUS, "-", "", {PRECEDENCE_POWER}},
    {OP_POWER, PRECEDENCE_POWER, "", "^", {PRECEDENCE_ATOM, PRECEDENCE_MINUS}},
    {OP_SQUARE, PRECEDENCE_POWER, "", "^2", {PRECEDENCE_ATOM}},
    {OP_EXP10, PRECEDENCE_POWER, "10^", "", {PRECEDENCE_MINUS}},
    {OP_PI, PRECEDENCE_ATOM, "pi", "", {PRECEDENCE_SUM}},
};

/* The operations that formulas lack: a name for the result in X, and for any in Y. */
static const struct {
    Op op;
    const char *names[LEVEL_Y + 1];
} OTHER_FUNCTIONS[] = {
    {OP_POWER, {"power"}},
    {OP_PERCENT, {"percent"}},
    {OP_PERCENT_CHANGE, {"percent_change"}},
    {OP_ADD_HMS, {"add_hms"}},
    {OP_TO_POLAR, {"radius", "angle"}},
    {OP_TO_RECTANGULAR, {"rect_x", "rect_y"}},
    {OP_MEAN, {"mean_x", "mean_y"}},
    {OP_SDEV, {"sdev_x", "sdev_y"}},
};

/* Written after a ^, such a number would mean the x² key, whose digits can differ from yˣ's. */
static bool is_written_as_two(const Expression *node) {
    bool is_named = node->text.length && !word_has_only(node->text, DECIMAL_DIGITS ".,eE+-");
    return expression_is_two(node) && !is_named;
}

static const Operator *operator_of(const Expression *node) {
    if (node->kind != EXPRESSION_OPERATION)
        return NULL;
    if (node->op == OP_POWER && is_written_as_two(node->operands[1]))
        return NULL;
    for (int i = 0; i < COUNT_OF(OPERATORS); i++)
        if (OPERATORS[i].op == node->op)
            return &OPERATORS[i];
    return NULL;
}

Precedence notation_precedence(const Expression *expression) {
    const Operator *sign = operator_of(expression);
    if (sign)
        return sign->precedence;
    if (expression->kind != EXPRESSION_NUMBER)
        return PRECEDENCE_ATOM;
    Word text = expression->text;
    bool has_minus = text.length ? text.text[0] == '-' : expression->value.negative;
    return has_minus ? PRECEDENCE_MINUS : PRECEDENCE_ATOM;
}

bool notation_needs_brackets(const Expression *expression, int index) {
    assert(index < MOST_OPERANDS && expression->operands[index]);
    const Operator *sign = operator_of(expression);
    return sign && notation_precedence(expression->operands[index]) < sign->least[index];
}

const char *notation_function(const Expression *operation) {
    assert(operation->kind == EXPRESSION_OPERATION);
    if (operator_of(operation))
        return NULL;
    for (int i = 0; i < FUNCTION_COUNT; i++)
        if (FUNCTIONS[i].op == operation->op)
            return FUNCTIONS[i].name;
    for (int i = 0; i < COUNT_OF(OTHER_FUNCTIONS); i++)
        if (OTHER_FUNCTIONS[i].op == operation->op)
            return OTHER_FUNCTIONS[i].names[operation->number == LEVEL_Y ? LEVEL_Y : LEVEL_X];
    return NULL;
}

void notation_put_number(Buffer *out, RegisterValue value) {
    char digits[24];
    int count = snprintf(digits, sizeof digits, "%" PRIu64, value.mantissa);
    while (count > 1 && digits[count - 1] == '0')
        count--;
    bool is_plain = value.exponent >= LEAST_PLAIN_EXPONENT &&
                    (value.exponent <= MOST_PLAIN_EXPONENT || value.exponent < count);
    int whole = is_plain ? value.exponent + 1 : 1; /* digits before the point */
    buffer_put(out, value.negative ? "-" : "");
    if (whole <= 0) {
        buffer_put(out, "0.");
        buffer_repeat(out, '0', -whole);
        buffer_add(out, digits, (size_t)count);
    } else if (whole >= count) {
        buffer_add(out, digits, (size_t)count);
        buffer_repeat(out, '0', whole - count);
    } else {
        buffer_printf(out, "%.*s.%.*s", whole, digits, count - whole, digits + whole);
    }
    if (!is_plain)
        buffer_printf(out, "e%d", value.exponent);
}

const char *notation_register(int number) {
    static const char *const LETTERED[] = {"RA", "RB", "RC", "RD", "RE"};
    if (number == INDIRECT)
        return "R(I)";
    bool is_lettered = number >= REGISTER_A && number < REGISTER_I;
    return is_lettered ? LETTERED[number - REGISTER_A] : register_name(number);
}

const char *notation_level(Level level) {
    static const char *const NAMES[LEVEL_COUNT] = {[LEVEL_X] = "X",
                                                   [LEVEL_Y] = "Y",
                                                   [LEVEL_Z] = "Z",
                                                   [LEVEL_T] = "T",
                                                   [LEVEL_LAST_X] = "LSTx"};
    assert(level < LEVEL_COUNT);
    return NAMES[level];
}

static void put_node(Buffer *out, const Expression *node, const Naming *naming, int depth);

static void put_operand(Buffer *out, const Expression *node, int index, const Naming *naming,
                        int depth) {
    const Expression *operand = node->operands[index];
    if (!operand)
        return;
    const char *name = naming ? naming->name_of(naming, operand, depth) : NULL;
    if (name) {
        buffer_put(out, name);
        return;
    }
    bool is_bracketed = notation_needs_brackets(node, index);
    buffer_put(out, is_bracketed ? "(" : "");
    put_node(out, operand, naming, depth);
    buffer_put(out, is_bracketed ? ")" : "");
}

static void put_operation(Buffer *out, const Expression *node, const Naming *naming, int depth) {
    const Operator *sign = operator_of(node);
    if (sign) {
        buffer_put(out, sign->before);
        put_operand(out, node, 0, naming, depth + 1);
        buffer_put(out, sign->after);
        put_operand(out, node, 1, naming, depth + 1);
    } else {
        buffer_printf(out, "%s(", notation_function(node));
        put_operand(out, node, 0, naming, depth + 1);
        buffer_put(out, node->operands[1] ? ", " : "");
        put_operand(out, node, 1, naming, depth + 1);
        buffer_char(out, ')');
    }
}

static void put_node(Buffer *out, const Expression *node, const Naming *naming, int depth) {
    if (node->kind == EXPRESSION_OPERATION)
        put_operation(out, node, naming, depth);
    else if (node->text.length)
        buffer_put_word(out, node->text);
    else if (node->kind == EXPRESSION_NUMBER)
        notation_put_number(out, node->value);
    else if (node->kind == EXPRESSION_REGISTER)
        buffer_put(out, notation_register(node->number));
    else
        buffer_put(out, notation_level((Level)node->number));
}

void notation_put_named(Buffer *out, const Expression *expression, const Naming *naming) {
    const char *name = naming->name_of(naming, expression, 0);
    if (name)
        buffer_put(out, name);
    else
        put_node(out, expression, naming, 0);
}

void notation_put(Buffer *out, const Expression *expression) {
    put_node(out, expression, NULL, 0);
}
