/* What the lexer and the grammar share, and the actions that build the tree. */
#ifndef K67_PARSING_H
#define K67_PARSING_H

#include "asm/source/tree.h"

enum { MOST_FORMULA_TOKENS = 400 };

/* What a token does in a formula. */
typedef enum {
    ROLE_NONE,
    ROLE_STORE,
    ROLE_OPERAND,
    ROLE_OPERATOR,
    ROLE_ROOT,
    ROLE_SQUARED,
    ROLE_OPEN,
    ROLE_CLOSE,
    ROLE_STRAY,
} Role;

typedef struct {
    Word text;
    Role role;
} FormulaToken;

/* What is known of the line being read. */
typedef struct {
    const Directive *directive; /* whose operands these are, or NULL */
    Item item;                  /* being handed to the grammar */
    const char *token_end;      /* of that item, short of its name */
    Items items;
    Statement said;
    int token_count; /* in a formula */
} LineState;

typedef ARRAY(const Expression *) Expressions;

typedef struct {
    const Text *text;
    Arena *arena;        /* for the tree */
    Report *report;      /* NULL to say nothing */
    const Unit *names;   /* NULL to pass over steps and formulas */
    bool reads_equation; /* one formula of prose, and no file */

    Tree tree;
    Expressions sides; /* of an equation */
    bool has_unknown_function;

    bool has_started;
    const char *cursor;
    int code_count; /* items and formulas so far */
    LineState line;
    FormulaToken tokens[MOST_FORMULA_TOKENS]; /* of the line, to explain an error */
} Parser;

/* In lexer.l. False if the grammar gave up, which it does only on an equation. */
bool grammar_run(Parser *parser);

/* False in the first reading, and once the program is far too long to be worth more. */
bool parser_wants_code(Parser *parser, Word start);

/* False if the formula has too many. */
bool parser_count_token(Parser *parser, Word text, Role role);

/* Adds what the line said to the tree, now that the whole line is known to be sound. */
void parser_keep(Parser *parser, Word allowed, Word comment);
void parser_end_line(Parser *parser);
void parser_add_item(Parser *parser, Item item);
void parser_add_side(Parser *parser, const Expression *side);

const Expression *parser_number(Parser *parser, Word text);
const Expression *parser_name(Parser *parser, Word text);
const Expression *parser_operate(Parser *parser, Op op, Word sign, const Expression *left,
                                 const Expression *right);
const Expression *parser_power(Parser *parser, Word sign, const Expression *base,
                               const Expression *exponent);

/* With no such function, this is a name that has an operand. */
const Expression *parser_call(Parser *parser, Word name, const Expression *operand);

#endif
