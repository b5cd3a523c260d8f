/* The actions that build the tree. */
#include "asm/source/parsing.h"

bool parser_wants_code(Parser *parser, Word start) {
    if (parser->code_count > MOST_STEPS && !parser->tree.unread.text)
        parser->tree.unread = start;
    return parser->names && !parser->tree.unread.text;
}

bool parser_count_token(Parser *parser, Word text, Role role) {
    int index = parser->line.token_count++;
    parser->code_count += index == 0;
    if (index < MOST_FORMULA_TOKENS)
        parser->tokens[index] = (FormulaToken){text, role};
    return index < MOST_FORMULA_TOKENS;
}

static bool defines_names(StatementKind kind) {
    return kind == STATEMENT_REGISTER || kind == STATEMENT_FLAG || kind == STATEMENT_CONST ||
           kind == STATEMENT_INCLUDE;
}

/* The first reading keeps only what it is for, and a block for its .end to find. */
static bool is_wanted(const Parser *parser, StatementKind kind, Word comment) {
    if (!parser->names)
        return defines_names(kind) || kind == STATEMENT_EXAMPLE || kind == STATEMENT_PLOT;
    return kind != STATEMENT_COMMENT || comment.length;
}

void parser_keep(Parser *parser, Word allowed, Word comment) {
    Tree *tree = &parser->tree;
    if (!is_wanted(parser, parser->line.said.kind, comment))
        return;
    Statement *added = arena_allocate(parser->arena, sizeof *added);
    *added = parser->line.said;
    added->items = parser->line.items;
    added->allowed = allowed;
    added->comment = comment;
    *(tree->last ? &tree->last->next : &tree->first) = added;
    tree->last = added;
}

void parser_end_line(Parser *parser) {
    parser->line = (LineState){0};
}

void parser_add_item(Parser *parser, Item item) {
    *ARRAY_ADD(parser->arena, parser->line.items) = item;
    parser->code_count++;
}

void parser_add_side(Parser *parser, const Expression *side) {
    /* NOLINTNEXTLINE(bugprone-sizeof-expression): the items are pointers */
    *ARRAY_ADD(parser->arena, parser->sides) = side;
}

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
