/* Saying why the grammar refused a line. */
#ifndef K67_SYNTAX_ERRORS_H
#define K67_SYNTAX_ERRORS_H

#include "asm/source/parser_actions.h"

/* A format, for the function's name. */
#define BRACKETS_ADVICE "a function's operand goes in brackets: %.*s(...)"

/* `token` is the one that could not come next. */
void syntax_error(Parser *parser, Word token);

void syntax_unknown_directive(const Parser *parser, Word keyword);

/* These are about the block that the tree's last statement opens. */
void syntax_unended_block(const Parser *parser);
void syntax_nested_block(const Parser *parser, Word keyword);

/* For a line such as "x = 0?", which looks like a formula: what to write instead, or "". */
const char *syntax_test_advice(Arena *arena, Word line);

#endif
