/* The grammar of .k67. docs/language.md says what it means.

   A name can be used above its definition, and decides what its word is. So a file is read twice:
   first for its definitions alone, and then whole. A location is a slice of the file's text. */
%require "3.0"
%define api.pure full
%define api.prefix {source_}
%define api.token.prefix {TOKEN_}
%define api.value.type union
%define api.location.type {Word}
%locations
%param {void *scanner}
%parse-param {Parser *parser}

%code requires {
#include "asm/source/parsing.h"
}

%code {
#include "asm/source/syntax_errors.h"

int source_lex(SOURCE_STYPE *value, Word *location, void *scanner);

/* A rule covers the text of its parts; an empty one, the point after what came before it. */
#define YYLLOC_DEFAULT(current, parts, n)                                                          \
    ((current) = word_between((n) ? YYRHSLOC(parts, 1).text : word_end(YYRHSLOC(parts, 0)),        \
                              word_end(YYRHSLOC(parts, n))))

#define NONE ((Word){0})
#define SAY(which, ...) (parser->line.said = (Statement){.kind = STATEMENT_##which, __VA_ARGS__})
#define ITEM(which, ...) parser_add_item(parser, (Item){.kind = ITEM_##which, __VA_ARGS__})
#define OPERATE(op, sign, left, right) parser_operate(parser, OP_##op, sign, left, right)

static void source_error(const Word *at, void *scanner, Parser *parser, const char *message) {
    (void)scanner, (void)message;
    syntax_error(parser, *at);
}
}

%initial-action { @$ = (Word){parser->cursor, 0}; }

%token START_SOURCE START_EQUATION

%token TITLE ".title"     CARD_NUMBER ".number"  AUTHOR ".author"    DATE ".date"
%token CAPTION ".caption" MODE ".mode"           REGISTER ".register" FLAG ".flag"
%token CONST ".const"     SCRATCH ".scratch"     INCLUDE ".include"  DATA ".data"
%token ALLOW ".allow"     FIGURE ".figure"       FORMULA ".formula"  EXAMPLE ".example"
%token PLOT ".plot"       END ".end"

%token WORD     /* anything up to a space or a semicolon */
%token TEXT     /* anything up to a semicolon; \; is not one */
%token COMMENT  /* from a semicolon on */
%token PROSE    /* a line that starts with two */

%token STEP                 /* SIN, f P<>S, STO + 3, GTO A, .code 1F: any spelling in steps.def */
%token NUMBER               /* 25, -1.5e-3 */
%token NAME                 /* letters, digits and underscores */
%token <Op> TAKES_REGISTER  /* RCL, STO, STO +, ISZ, DSZ */
%token <Op> TAKES_FLAG      /* SF, CF, F? */
%token <Op> TAKES_LABEL     /* LBL, GTO, GSB */
%token <Op> STORE           /* = += -= *= /=, with a space on each side */
%token ROOT SQUARED         /* √ and ² */

%token UNKNOWN_DIRECTIVE UNKNOWN_WORD AMBIGUOUS_WORDS STRAY NESTED_BLOCK END_OF_TEXT

%type <const Expression *> expression operand
%type <Word> comment allowance

%left '+' '-'
%left '*' '/'
%precedence LEADING_MINUS
%right '^'

%%

input
    : START_SOURCE lines                    { (void)yynerrs; }
    | START_EQUATION equation '\n'
    ;

lines
    : %empty
    | lines line                            { parser_end_line(parser); }
    ;

line
    : comment '\n'                          { SAY(COMMENT, .opening = NONE); parser_keep(parser, NONE, $1); }
    | PROSE '\n'                            { SAY(PROSE, .opening = @1); parser_keep(parser, NONE, NONE); }
    | directive comment '\n'                { parser_keep(parser, NONE, $2); }
    | code allowance comment '\n'           { parser_keep(parser, $2, $3); }
    | block
    | UNKNOWN_DIRECTIVE text comment '\n'   { syntax_unknown_directive(parser, @1); }
    | error '\n'                            { yyerrok; }
    ;

comment
    : %empty                                { $$ = NONE; }
    | COMMENT                               { $$ = word_between(@1.text + 1, word_end(@1)); }
    ;

/* ---- Directives ---- */

directive
    : ".title" TEXT                         { SAY(TITLE,    .opening = @1, .text = @2); }
    | ".number" TEXT                        { SAY(NUMBER,   .opening = @1, .text = @2); }
    | ".author" TEXT                        { SAY(AUTHOR,   .opening = @1, .text = @2); }
    | ".date" TEXT                          { SAY(DATE,     .opening = @1, .text = @2); }
    | ".caption" WORD TEXT                  { SAY(CAPTION,  .opening = @1, .name = @2, .text = @3); }
    | ".mode" words                         { SAY(MODE,     .opening = @1, .text = @2); }
    | ".register" WORD '=' WORD             { SAY(REGISTER, .opening = @1, .name = @2, .text = @4); }
    | ".flag" WORD '=' WORD                 { SAY(FLAG,     .opening = @1, .name = @2, .text = @4); }
    | ".const" WORD '=' WORD                { SAY(CONST,    .opening = @1, .name = @2, .text = @4); }
    | ".scratch" words                      { SAY(SCRATCH,  .opening = @1, .text = @2); }
    | ".include" TEXT                       { SAY(INCLUDE,  .opening = @1, .text = @2); }
    | ".data" WORD '=' WORD                 { SAY(DATA,     .opening = @1, .name = @2, .text = @4); }
    | ".allow" words                        { SAY(ALLOW,    .opening = @1, .text = @2); }
    | ".figure" WORD text                   { SAY(FIGURE,   .opening = @1, .name = @2, .text = @3); }
    | ".formula" WORD                       { SAY(PRINTED_FORMULA, .opening = @1, .name = @2); }
    ;

words
    : WORD
    | words WORD
    ;

text
    : %empty
    | TEXT
    ;

/* The lines inside a block are the simulator's to read, and give no tokens here. */
block
    : block_head inside ".end" comment '\n' { parser->tree.last->end = @3; }
    | block_head inside END_OF_TEXT         { syntax_unended_block(parser); }
    ;

block_head
    : block_opening comment '\n'            { parser_keep(parser, NONE, $2); }
    ;

block_opening
    : ".example" text                       { SAY(EXAMPLE, .opening = @1, .text = @2); }
    | ".plot" text                          { SAY(PLOT,    .opening = @1, .text = @2); }
    ;

inside
    : %empty
    | inside NESTED_BLOCK                   { syntax_nested_block(parser, @2); }
    ;

/* ---- Code ---- */

code
    : steps                                 { SAY(STEPS, .opening = @1); }
    | NAME STORE expression                 { SAY(FORMULA, .opening = @$, .name = @1, .store = $2, .value = $3); }
    | STORE expression                      { SAY(FORMULA, .opening = @$, .store = $1, .value = $2); }
    ;

/* Turns warnings off for this line alone. */
allowance
    : %empty                                { $$ = NONE; }
    | ".allow" words                        { $$ = @2; }
    ;

steps
    : step
    | steps step
    ;

/* step_words.c says which words make each token, and when a name wins over a spelling. */
step
    : STEP                                  { ITEM(STEP,      .text = @1); }
    | NUMBER                                { ITEM(NUMBER,    .text = @1); }
    | NAME                                  { ITEM(CONSTANT,  .text = @1, .name = @1); }
    | TAKES_REGISTER NAME                   { ITEM(NAMED,     .text = @$, .name = @2, .op = $1); }
    | TAKES_FLAG NAME                       { ITEM(NAMED,     .text = @$, .name = @2, .op = $1); }
    | TAKES_LABEL NAME                      { ITEM(NAMED,     .text = @$, .name = @2, .op = $1); }
    | AMBIGUOUS_WORDS                       { ITEM(AMBIGUOUS, .text = @1); }
    | UNKNOWN_WORD                          { ITEM(UNKNOWN,   .text = @1); }
    ;

/* × · ÷ and − are spellings of * / and -. */
expression
    : expression '+' expression             { $$ = OPERATE(ADD,      @2, $1, $3); }
    | expression '-' expression             { $$ = OPERATE(SUBTRACT, @2, $1, $3); }
    | expression '*' expression             { $$ = OPERATE(MULTIPLY, @2, $1, $3); }
    | expression '/' expression             { $$ = OPERATE(DIVIDE,   @2, $1, $3); }
    | '-' expression %prec LEADING_MINUS    { $$ = OPERATE(CHS,      @1, $2, NULL); }
    | expression '^' expression             { $$ = parser_power(parser, @2, $1, $3); }
    | operand SQUARED                       { $$ = OPERATE(SQUARE,   @2, $1, NULL); }
    | ROOT operand                          { $$ = OPERATE(SQRT,     @1, $2, NULL); }
    | operand
    ;

operand
    : NUMBER                                { $$ = parser_number(parser, @1); }
    | NAME                                  { $$ = parser_name(parser, @1); }
    | NAME '(' expression ')'               { $$ = parser_call(parser, @1, $3); }
    | '(' expression ')'                    { $$ = $2; }
    ;

/* A formula in an article's prose. */
equation
    : expression                            { parser_add_side(parser, $1); }
    | equation STORE expression             { if ($2 != OP_STO) YYABORT; parser_add_side(parser, $3); }
    ;
