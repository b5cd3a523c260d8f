/* The grammar of .k67, a line at a time. Which words make a step is for the instruction table to
   say (asm/isa/spelling.c), so here a line of steps is only words. */
%require "3.0"
%define api.pure full
%define api.prefix {source_}
%define api.token.prefix {TOKEN_}
%define api.value.type {Word}
%define api.location.type {Word}
%locations
%param {void *scanner}
%parse-param {Assembler *assembler}

%code requires {
#include "asm/source/assembler.h"
}

%code {
int source_lex(Word *value, Word *location, void *scanner);

#define YYLLOC_DEFAULT(current, rhs, n) ((current) = YYRHSLOC(rhs, (n) ? 1 : 0))
#define NOTHING ((Word){"", 0})
#define DIRECTIVE(...) parsed_directive(assembler, (Statement){__VA_ARGS__})

static void source_error(Word *location, void *scanner, Assembler *assembler, const char *message) {
    (void)scanner, (void)message;
    parsed_badly(assembler, *location);
}
}

%token WORD TEXT COMMENT PROSE
%token TAKES_TEXT TAKES_WORD_TEXT TAKES_WORDS DEFINES UNKNOWN
%token EXAMPLE END NO_END

%%

file
    : %empty                                { $$ = NOTHING; (void)yynerrs; }
    | file line '\n'                        { yyerrok; }
    | file EXAMPLE text comment '\n' NO_END { parsed_unended_example(assembler, $2); }
    ;

line
    : comment                               { parsed_code(assembler, NOTHING, $1); }
    | words comment                         { parsed_code(assembler, $1, $2); }
    | PROSE                                 { parsed_prose(assembler, $1); }
    | TAKES_TEXT TEXT comment               { DIRECTIVE($1, NOTHING, $2, $3, NOTHING); }
    | TAKES_WORD_TEXT WORD text comment     { DIRECTIVE($1, $2, $3, $4, NOTHING); }
    | TAKES_WORDS words comment             { DIRECTIVE($1, NOTHING, $2, $3, NOTHING); }
    | DEFINES WORD '=' WORD comment         { DIRECTIVE($1, $2, $4, $5, NOTHING); }
    | EXAMPLE text comment '\n' END comment { DIRECTIVE($1, NOTHING, $2, $3, $5); }
    | UNKNOWN text comment                  { parsed_unknown_directive(assembler, $1); }
    | error                                 { $$ = NOTHING; }
    ;

words
    : WORD
    | words WORD                            { $$ = word_between($1.text, word_end($2)); }
    ;

text
    : %empty                                { $$ = NOTHING; }
    | TEXT
    ;

comment
    : %empty                                { $$ = NOTHING; }
    | COMMENT                               { $$ = word_between($1.text + 1, word_end($1)); }
    ;
