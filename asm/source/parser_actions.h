/* What the lexer and the grammar share, and the actions that build the tree. */
#ifndef K67_PARSER_ACTIONS_H
#define K67_PARSER_ACTIONS_H

#include "asm/source/tree.h"

enum { MOST_FORMULA_TOKENS = 400 };

/* What a token does in a formula. It is kept only to explain a syntax error. */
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
} TokenRole;

typedef struct {
    Word text;
    TokenRole role;
} FormulaToken;

/* What is known of the line being read. */
typedef struct {
    const Directive *directive; /* whose operands these are, or NULL */
    Item item;                  /* being handed to the grammar */
    Items items;
    Words words;
    Statement statement;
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

    bool has_started;   /* the lexer has given its first token */
    const char *cursor; /* in `text`, just after the last token */
    int code_count;     /* items and formulas so far */
    LineState line;
    FormulaToken tokens[MOST_FORMULA_TOKENS]; /* of the line, to explain an error */
} Parser;

/* In lexer.l. False if the grammar gave up, which it does only on an equation. */
bool grammar_run(Parser *parser);

/* Whether the code at `start` is to be read. It is not in the first reading, nor once the program
   is far too long; then the tree's `unread` is set. */
bool parser_wants_code(Parser *parser, Word start);

/* Records a token of a formula. False if the formula has too many. */
bool parser_count_token(Parser *parser, Word text, TokenRole role);

/* Adds what the line said to the tree, now that the whole line is known to be sound. */
void parser_keep(Parser *parser, Word allowance, Word comment);

/* The same for a line with no more than a comment. A blank line leaves nothing in the tree. */
void parser_keep_comment(Parser *parser, Word comment);

void parser_end_line(Parser *parser);
void parser_add_item(Parser *parser, Item item);
void parser_add_word(Parser *parser, Word word);
void parser_add_side(Parser *parser, const Expression *side);

/* Each makes a node of a formula. `right` is NULL for an operation with one operand. */
const Expression *parser_number(Parser *parser, Word text);
const Expression *parser_name(Parser *parser, Word text);
const Expression *parser_operate(Parser *parser, Op op, Word sign, const Expression *left,
                                 const Expression *right);
const Expression *parser_power(Parser *parser, Word sign, const Expression *base,
                               const Expression *exponent);

/* With no such function, this is a name that has an operand. */
const Expression *parser_call(Parser *parser, Word name, const Expression *operand);

#endif
