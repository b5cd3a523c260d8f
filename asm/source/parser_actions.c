/* The actions that build the tree. */
#include "asm/source/parser_actions.h"

bool parser_wants_code(Parser *parser, Word start) {
    if (parser->code_count > MOST_STEPS && !parser->tree.unread.text)
        parser->tree.unread = start;
    return parser->names && !parser->tree.unread.text;
}

bool parser_count_token(Parser *parser, Word text, TokenRole role) {
    int index = parser->line.token_count++;
    if (index == 0)
        parser->code_count++;
    if (index >= MOST_FORMULA_TOKENS)
        return false;
    parser->tokens[index] = (FormulaToken){text, role};
    return true;
}

/* The first reading is for names. It keeps a block too, for the block's .end to find. */
static bool is_for_first_reading(const Statement *statement) {
    return statement_kind_defines_name(statement->kind) || statement->kind == STATEMENT_INCLUDE ||
           statement_is_block(statement);
}

void parser_keep(Parser *parser, Word allowance, Word comment) {
    if (!parser->names && !is_for_first_reading(&parser->line.statement))
        return;
    Statement *added = arena_allocate(parser->arena, sizeof *added);
    *added = parser->line.statement;
    added->items = parser->line.items;
    added->words = parser->line.words;
    added->allowance = allowance;
    added->comment = comment;
    Tree *tree = &parser->tree;
    if (tree->last)
        tree->last->next = added;
    else
        tree->first = added;
    tree->last = added;
}

void parser_keep_comment(Parser *parser, Word comment) {
    if (!comment.length)
        return;
    parser->line.statement = (Statement){.kind = STATEMENT_COMMENT};
    parser_keep(parser, (Word){0}, comment);
}

void parser_end_line(Parser *parser) {
    parser->line = (LineState){0};
}

void parser_add_item(Parser *parser, Item item) {
    *ARRAY_ADD(parser->arena, parser->line.items) = item;
    parser->code_count++;
}

void parser_add_word(Parser *parser, Word word) {
    *ARRAY_ADD(parser->arena, parser->line.words) = word;
}

void parser_add_side(Parser *parser, const Expression *side) {
    /* NOLINTNEXTLINE(bugprone-sizeof-expression): the items are pointers */
    *ARRAY_ADD(parser->arena, parser->sides) = side;
}

/* A number that cannot be keyed in is reported later, by formula_names.c. */
const Expression *parser_number(Parser *parser, Word text) {
    Literal literal;
    literal_read(text, &literal);
    return expression_new(
        parser->arena,
        (Expression){.kind = EXPRESSION_NUMBER, .text = text, .value = literal.value});
}

const Expression *parser_name(Parser *parser, Word text) {
    return expression_new(parser->arena, (Expression){.kind = EXPRESSION_NAME, .text = text});
}

const Expression *parser_operate(Parser *parser, Op op, Word sign, const Expression *left,
                                 const Expression *right) {
    Expression node = {
        .kind = EXPRESSION_OPERATION, .text = sign, .op = op, .operands = {left, right}};
    return expression_new(parser->arena, node);
}

const Expression *parser_power(Parser *parser, Word sign, const Expression *base,
                               const Expression *exponent) {
    /* A register may have a name such as 2e0, and a declared name wins. */
    bool is_name = parser->names && unit_find_name(parser->names, exponent->text, NAME_REGISTER);
    if (expression_is_two(exponent) && !is_name)
        return parser_operate(parser, OP_SQUARE, sign, base, NULL);
    return parser_operate(parser, OP_POWER, sign, base, exponent);
}

const Expression *parser_call(Parser *parser, Word name, const Expression *operand) {
    const Function *function = function_named(name);
    if (function)
        return parser_operate(parser, function->op, name, operand, NULL);
    parser->has_unknown_function = true;
    return expression_new(
        parser->arena, (Expression){.kind = EXPRESSION_NAME, .text = name, .operands = {operand}});
}
