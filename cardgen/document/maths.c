/* From an expression to its typeset form. */
#include "cardgen/document/maths.h"

#include "asm/base/subscript.h"
#include "asm/base/utf8.h"
#include "asm/stack/notation.h"

#include <string.h>

#define MINUS "−"

static void add(Arena *arena, Maths *whole, Maths part) {
    *ARRAY_ADD(arena, whole->parts) = part;
}

static Maths token(MathsKind kind, const char *text) {
    return (Maths){.kind = kind, .text = text};
}

static Maths around(Arena *arena, MathsKind kind, Maths inside) {
    Maths whole = {.kind = kind};
    add(arena, &whole, inside);
    return whole;
}

static Maths pair(Arena *arena, MathsKind kind, Maths first, Maths second) {
    Maths whole = around(arena, kind, first);
    add(arena, &whole, second);
    return whole;
}

static Maths row_of(Arena *arena, const Expression *expression) {
    Maths row = {.kind = MATHS_ROW};
    maths_add_expression(arena, &row, expression);
    return row;
}

static Maths enclosed(Arena *arena, MathsKind kind, const Expression *expression) {
    return around(arena, kind, row_of(arena, expression));
}

static bool is_operation(const Expression *expression, Op op) {
    return expression->kind == EXPRESSION_OPERATION && expression->op == op;
}

static bool is_fraction(const Expression *expression) {
    return is_operation(expression, OP_DIVIDE) || is_operation(expression, OP_RECIPROCAL);
}

/* One letter is a variable, and is set in italics. A product such as 2x is set as a number is. */
static Maths symbol_of(Arena *arena, Word text) {
    const char *symbol = word_equals(text, word_of("pi")) ? "π" : word_copy(arena, text);
    if (strspn(symbol, DECIMAL_DIGITS "."))
        return token(MATHS_NUMBER, symbol);
    const char *after_first = symbol;
    utf8_next(&after_first);
    return token(*after_first ? MATHS_WORD : MATHS_NAME, symbol);
}

static void add_operand(Arena *arena, Maths *row, const Expression *operand) {
    Buffer written = {0};
    notation_put(&written, operand);
    Word text = word_of(buffer_move(&written, arena));
    if (text.text[0] == '-') {
        add(arena, row, token(MATHS_SIGN, MINUS));
        text = word_of(text.text + 1);
    }
    while (text.length) {
        SubscriptRun run = subscript_take(&text);
        Maths base = symbol_of(arena, run.plain);
        Maths lowered = token(MATHS_WORD, word_copy(arena, run.lowered));
        add(arena, row, run.lowered.length ? pair(arena, MATHS_SUBSCRIPT, base, lowered) : base);
    }
}

/* Whether it would be written with a minus first. */
static bool begins_with_minus(const Expression *expression) {
    while (is_operation(expression, OP_MULTIPLY))
        expression = expression->operands[0];
    return notation_precedence(expression) == PRECEDENCE_MINUS;
}

/* A fraction's bar does the work of brackets. A minus never comes straight after an operator. */
static void add_term(Arena *arena, Maths *row, const Expression *operation, int index) {
    const Expression *term = operation->operands[index];
    bool follows_operator = index || operation->op == OP_CHS;
    if ((notation_needs_brackets(operation, index) && !is_fraction(term)) ||
        (follows_operator && begins_with_minus(term)))
        add(arena, row, enclosed(arena, MATHS_BRACKETS, term));
    else
        maths_add_expression(arena, row, term);
}

static void add_binary(Arena *arena, Maths *row, const Expression *operation, const char *sign) {
    add_term(arena, row, operation, 0);
    maths_add_operator(arena, row, sign);
    add_term(arena, row, operation, 1);
}

/* A name in prose may be a product, so (ωRC)^2 keeps the brackets that it was typed with, and
   fact(2n) gets some. So does a number with an exponent. */
static bool base_has_parts(const Expression *operation) {
    const Expression *base = operation->operands[0];
    Word text = base->text;
    if (base->kind == EXPRESSION_NUMBER)
        return word_has_only(text, DECIMAL_DIGITS ".,eE+-") &&
               !word_has_only(text, DECIMAL_DIGITS ".,");
    if (base->kind != EXPRESSION_NAME || text.length == 1)
        return false;
    return operation->op == OP_FACTORIAL ||
           word_trim(word_between(word_end(text), operation->text.text)).length;
}

/* What a power or a factorial follows: in brackets, unless it is one symbol or has bars. */
static Maths base_of(Arena *arena, const Expression *operation) {
    const Expression *base = operation->operands[0];
    bool is_lone = !base->operands[0] && notation_precedence(base) == PRECEDENCE_ATOM &&
                   !base_has_parts(operation);
    return is_lone || is_operation(base, OP_ABS) ? row_of(arena, base)
                                                 : enclosed(arena, MATHS_BRACKETS, base);
}

static void add_call(Arena *arena, Maths *row, const Expression *call) {
    Maths operands = row_of(arena, call->operands[0]);
    if (call->operands[1]) {
        add(arena, &operands, token(MATHS_SIGN, ", "));
        maths_add_expression(arena, &operands, call->operands[1]);
    }
    add(arena, row, token(MATHS_WORD, notation_function(call)));
    add(arena, row, around(arena, MATHS_BRACKETS, operands));
}

/* The operations that have a layout of their own, as fractions and roots do. Gives a row with no
   parts for any other. */
static Maths built_up(Arena *arena, const Expression *operation) {
    const Expression *left = operation->operands[0], *right = operation->operands[1];
    switch (operation->op) {
    case OP_DIVIDE: return pair(arena, MATHS_FRACTION, row_of(arena, left), row_of(arena, right));
    case OP_RECIPROCAL:
        return pair(arena, MATHS_FRACTION, token(MATHS_NUMBER, "1"), row_of(arena, left));
    case OP_POWER: return pair(arena, MATHS_POWER, base_of(arena, operation), row_of(arena, right));
    case OP_SQUARE:
        return pair(arena, MATHS_POWER, base_of(arena, operation), token(MATHS_NUMBER, "2"));
    case OP_EXP10: return pair(arena, MATHS_POWER, token(MATHS_NUMBER, "10"), row_of(arena, left));
    case OP_FACTORIAL:
        return pair(arena, MATHS_ROW, base_of(arena, operation), token(MATHS_SIGN, "!"));
    case OP_SQRT: return enclosed(arena, MATHS_ROOT, left);
    case OP_ABS: return enclosed(arena, MATHS_BARS, left);
    default: return (Maths){.kind = MATHS_ROW};
    }
}

void maths_add_expression(Arena *arena, Maths *row, const Expression *expression) {
    if (expression->kind != EXPRESSION_OPERATION) {
        add_operand(arena, row, expression);
        return;
    }
    switch (expression->op) {
    case OP_PI: add(arena, row, token(MATHS_NAME, "π")); break;
    case OP_ADD: add_binary(arena, row, expression, "+"); break;
    case OP_SUBTRACT: add_binary(arena, row, expression, MINUS); break;
    case OP_MULTIPLY: add_binary(arena, row, expression, PRODUCT_DOT); break;
    case OP_CHS:
        add(arena, row, token(MATHS_SIGN, MINUS));
        add_term(arena, row, expression, 0);
        break;
    default: {
        Maths built = built_up(arena, expression);
        if (built.parts.count)
            add(arena, row, built);
        else
            add_call(arena, row, expression);
    }
    }
}

void maths_add_operator(Arena *arena, Maths *row, const char *text) {
    add(arena, row, token(MATHS_OPERATOR, text));
}
