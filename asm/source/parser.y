/* The grammar of .k67. docs/language.md says what it means. Keywords may be in either letter case.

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
#include "asm/source/parser_actions.h"
}

%code {
#include "asm/source/syntax_errors.h"

int source_lex(SOURCE_STYPE *value, Word *location, void *scanner);

/* A rule covers the text of its parts; an empty one, the point after what came before it. */
#define YYLLOC_DEFAULT(current, parts, n)                                                          \
    ((current) = word_between((n) ? YYRHSLOC(parts, 1).text : word_end(YYRHSLOC(parts, 0)),        \
                              word_end(YYRHSLOC(parts, n))))

/* SAY records what the line says. It goes into the tree only when the line has ended soundly. */
#define NONE ((Word){0})
#define SAY(which, ...)                                                                            \
    (parser->line.statement = (Statement){.kind = STATEMENT_##which, __VA_ARGS__})
#define ITEM(which, ...) parser_add_item(parser, (Item){.kind = ITEM_##which, __VA_ARGS__})
#define OPERATE(op, sign, left, right) parser_operate(parser, OP_##op, sign, left, right)

static void source_error(const Word *at, void *scanner, Parser *parser, const char *message) {
    (void)scanner;
    (void)message;
    syntax_error(parser, *at);
}
}

%initial-action { @$ = (Word){parser->cursor, 0}; }

/* The lexer's first token says which of the two is being read. */
%token START_SOURCE START_EQUATION

%token TITLE ".title"     CARD_NUMBER ".number"  AUTHOR ".author"    DATE ".date"
%token CAPTION ".caption" MODE ".mode"           REGISTER ".register" FLAG ".flag"
%token CONST ".const"     SCRATCH ".scratch"     INCLUDE ".include"  DATA ".data"
%token ALLOW ".allow"     FIGURE ".figure"       FORMULA ".formula"  EXAMPLE ".example"
%token PLOT ".plot"       END ".end"

%token WORD     /* anything up to a space or a semicolon; in NAME = VALUE, up to the = too */
%token TEXT     /* anything up to a semicolon; \; is not one */
%token COMMENT  /* from a semicolon on */
%token PROSE    /* a line that starts with two semicolons */

%token STEP                 /* SIN, f P<>S, STO + 3, GTO A, .code 1F: any spelling in steps.def */
%token NUMBER               /* 25, -1.5e-3 */
%token NAME                 /* letters, digits and underscores */
%token <Op> TAKES_REGISTER  /* RCL, STO, STO +, ISZ, DSZ */
%token <Op> TAKES_FLAG      /* SF, CF, F? */
%token <Op> TAKES_LABEL     /* LBL, GTO, GSB */
%token <Op> STORE           /* = += -= *= /=, with a space on each side */
%token ROOT SQUARED         /* √ and ² */

/* Mistakes. Those that stand in a rule get a message of their own. */
%token UNKNOWN_DIRECTIVE UNKNOWN_WORD AMBIGUOUS_WORDS
%token STRAY         /* a character that can begin no token here */
%token NESTED_BLOCK  /* .example or .plot inside a block */
%token END_OF_TEXT   /* inside a block */

%type <const Expression *> expression operand
%type <Word> comment allowance

/* From the loosest to the tightest. */
%left '+' '-'
%left '*' '/'
%precedence LEADING_MINUS
%right '^'

%%

input
    : START_SOURCE lines                    { (void)yynerrs; /* or compilers call it unused */ }
    | START_EQUATION equation '\n'
    ;

lines
    : %empty
    | lines line                            { parser_end_line(parser); }
    ;

line
    : comment '\n'                          { parser_keep_comment(parser, $1); }
    | prose '\n'                            { parser_keep(parser, NONE, NONE); }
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

prose
    : PROSE                                 { SAY(PROSE, .opening = @1); }
    ;

/* ---- Directives ---- */

directive
    : ".title" TEXT                         { SAY(TITLE,    .opening = @1, .text = @2); }
    | ".number" TEXT                        { SAY(NUMBER,   .opening = @1, .text = @2); }
    | ".author" TEXT                        { SAY(AUTHOR,   .opening = @1, .text = @2); }
    | ".date" TEXT                          { SAY(DATE,     .opening = @1, .text = @2); }
    | ".caption" key TEXT                   { SAY(CAPTION,  .opening = @1, .name = @2, .text = @3); }
    | ".mode" modes                         { SAY(MODE,     .opening = @1, .text = @2); }
    | ".register" new_name '=' register     { SAY(REGISTER, .opening = @1, .name = @2, .text = @4); }
    | ".flag" new_name '=' flag             { SAY(FLAG,     .opening = @1, .name = @2, .text = @4); }
    | ".const" new_name '=' number          { SAY(CONST,    .opening = @1, .name = @2, .text = @4); }
    | ".scratch" scratch_registers          { SAY(SCRATCH,  .opening = @1, .text = @2); }
    | ".include" source_file                { SAY(INCLUDE,  .opening = @1, .text = @2); }
    | ".data" register_or_name '=' contents { SAY(DATA,     .opening = @1, .name = @2, .text = @4); }
    | ".allow" warnings                     { SAY(ALLOW,    .opening = @1, .text = @2); }
    | ".figure" picture_file text           { SAY(FIGURE,   .opening = @1, .name = @2, .text = @3); }
    | ".formula" formula_target             { SAY(PRINTED_FORMULA, .opening = @1, .name = @2); }
    ;

/* The grammar takes any word as an operand, and definitions.c or directives.c then checks it. With
   a token for each kind, a wrong word would be a syntax error that loses the whole line; this way
   the message can say what is wrong with that one word. Also, what some words mean depends on the
   names, which the first reading has yet to find. */
key:              WORD ;  /* A to E, or a to e for the row with f */
new_name:         WORD ;  /* letters, digits and underscores, but not only digits */
register:         WORD ;  /* 0 to 9 or R0 to R9, A to E, I, or S0 to S9 */
register_or_name: WORD ;  /* the same, or a name from .register */
flag:             WORD ;  /* 0 to 3, or F0 to F3 */
number:           WORD ;  /* 25, -1.5e-3 */
contents:         WORD ;  /* a number, a name from .const, or # and 14 hex digits */
mode:             WORD ;  /* FIX, SCI or ENG, or the digit after one; DEG, RAD or GRD; F0 to F3 */
warning:          WORD ;  /* a name in asm/flow/warnings.c, such as call-depth; or all */
formula_target:   WORD ;  /* what some formula has on its left */
picture_file:     WORD ;
source_file:      TEXT ;  /* may be in double quotes */

modes
    : mode                                  { parser_add_word(parser, @1); }
    | modes mode                            { parser_add_word(parser, @2); }
    ;

scratch_registers
    : register_or_name                      { parser_add_word(parser, @1); }
    | scratch_registers register_or_name    { parser_add_word(parser, @2); }
    ;

warnings
    : warning                               { parser_add_word(parser, @1); }
    | warnings warning                      { parser_add_word(parser, @2); }
    ;

text
    : %empty
    | TEXT
    ;

/* The lines inside a block are a key script or a plot, which others read. They give no tokens. */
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
    | ".allow" warnings                     { $$ = @$; }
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

/* A NAME is a register, a constant, pi, or X, Y, Z or T; formula_names.c looks it up. Before a
   bracket, it is a function from asm/stack/expression.c. A NUMBER has no sign here. */
operand
    : NUMBER                                { $$ = parser_number(parser, @1); }
    | NAME                                  { $$ = parser_name(parser, @1); }
    | NAME '(' expression ')'               { $$ = parser_call(parser, @1, $3); }
    | '(' expression ')'                    { $$ = $2; }
    ;

/* A formula in an article's prose: a = b = c. Braces are brackets here. */
equation
    : expression                            { parser_add_side(parser, $1); }
    | equation equals expression            { parser_add_side(parser, $3); }
    ;

equals
    : STORE                                 { if ($1 != OP_STO) YYABORT; }
    ;
