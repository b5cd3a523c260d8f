/* The tokens of .k67. A token's location is a slice of the file's text. */
%option reentrant bison-bridge bison-locations prefix="source_"
%option extra-type="Parser *"
%option noyywrap nounput noinput nodefault never-interactive 8bit case-insensitive

%top{
#include "asm/source/parser.h"
#include "asm/source/step_words.h"

#define YYSTYPE SOURCE_STYPE
#define YYLTYPE SOURCE_LTYPE
}

%{
#define YY_USER_ACTION                                                                             \
    *yylloc = (Word){yyextra->cursor, (int)yyleng};                                                \
    yyextra->cursor += yyleng;

/* Keeps only the first `count` bytes of the token. The rest are read again. */
#define KEEP(count)                                                                                \
    do {                                                                                           \
        yylloc->length = (count);                                                                  \
        yyextra->cursor = word_end(*yylloc);                                                       \
        yyless(yylloc->length);                                                                    \
    } while (0)

/* Has the token read again, as code that begins in `state`; or else passes over the line. */
#define BEGIN_CODE(state)                                                                          \
    do {                                                                                           \
        KEEP(0);                                                                                   \
        BEGIN(parser_wants_code(yyextra, *yylloc) ? (state) : PASSING);                            \
    } while (0)

#define IN_FORMULA(token, role) formula_token(yyextra, *yylloc, token, ROLE_##role)
#define STORE_BY(op) store_token(yyextra, *yylloc, OP_##op, yylval)

static int formula_token(Parser *parser, Word text, int token, TokenRole role);
static int store_token(Parser *parser, Word text, Op op, YYSTYPE *value);
static int directive_token(const Directive *directive);
static int state_after(const Directive *directive);
static int item_token(Item item, YYSTYPE *value);
%}

/* INITIAL is the start of a line. The other states are:
     STEPS, ITEM      between the items of a line of steps, and inside one
     EXPRESSION       in a formula
     WORDS, DEFINITION, WORD_TEXT, TEXT
                      after a directive, by its DirectiveSyntax
     BLOCK, BLOCK_LINE
                      at the start of a line of an example or a plot, and in the rest of it
     PASSING          in a line of code that is not wanted */
%x STEPS ITEM EXPRESSION WORDS DEFINITION WORD_TEXT TEXT BLOCK BLOCK_LINE PASSING

blank     [ \t]
word      [^ \t\n;]+
text_char ("\\;"|[^ \t\n;])
boundary  [ \t;\n]

minus     "-"|"−"
times     "*"|"×"|"·"|"⋅"
divide    "/"|"÷"
store     ("+"|{minus}|{times}|{divide})?"="
number    ([0-9]+([.,][0-9]+|".")?|"."[0-9]+)(e("+"|{minus})?[0-9]+)?
greek     \xCE[\x91-\xBF]|\xCF[\x80-\x89]|"µ"|"∆"
name      ([a-z0-9_]|{greek}|"_{"[^{}\n]*"}")+

%%

%{
    if (!yyextra->has_started) {
        yyextra->has_started = true;
        BEGIN(yyextra->reads_equation ? EXPRESSION : INITIAL);
        return yyextra->reads_equation ? TOKEN_START_EQUATION : TOKEN_START_SOURCE;
    }
%}

<*>{blank}+                     ;

    /* The start of a line says what kind it is. */
";;".*                          { return TOKEN_PROSE; }
".code"                         { BEGIN_CODE(STEPS); }
"."[a-z][^ \t\n;]*              {
    yyextra->line.directive = directive_named(*yylloc);
    BEGIN(state_after(yyextra->line.directive));
    return directive_token(yyextra->line.directive);
}
    /* It is a formula if its first or second word is =, += or the like. */
([^ \t\n;.]{word}?{blank}+)?{store}{boundary} { BEGIN_CODE(EXPRESSION); }
[^ \t\n;]                       { BEGIN_CODE(STEPS); }
<PASSING>.+                     ;

<WORDS>{word}                   { return TOKEN_WORD; }
<WORD_TEXT>{word}               { BEGIN(TEXT); return TOKEN_WORD; }
<TEXT>{text_char}({blank}*{text_char})* { return TOKEN_TEXT; }
<DEFINITION>"="                 { return '='; }
<DEFINITION>[^ \t\n;=]+         { return TOKEN_WORD; }

<STEPS,EXPRESSION>".allow"/{boundary} {
    yyextra->line.directive = directive_named(*yylloc);
    BEGIN(WORDS);
    return TOKEN_ALLOW;
}
    /* An item may take several words, so step_words_take() looks ahead to choose them. */
<STEPS>{word}                   {
    if (parser_wants_code(yyextra, *yylloc)) {
        yyextra->line.item = step_words_take(yyextra->names, yylloc->text);
        KEEP(0);
        BEGIN(ITEM);
    } else {
        BEGIN(PASSING);
    }
}
    /* Goes through the words that were chosen. They make one token, or a mnemonic and a NAME. */
<ITEM>{word}                    {
    Item item = yyextra->line.item;
    Word first_token = item.kind == ITEM_NAMED ? item_mnemonic(item) : item.text;
    if (yyextra->cursor == word_end(item.text))
        BEGIN(STEPS);
    if (yyextra->cursor > word_end(first_token))
        return TOKEN_NAME;
    if (yyextra->cursor == word_end(first_token)) {
        *yylloc = first_token;
        return item_token(item, yylval);
    }
}

<EXPRESSION>{
{number}                        { return IN_FORMULA(TOKEN_NUMBER, OPERAND); }
{name}                          { return IN_FORMULA(TOKEN_NAME, OPERAND); }
"="                             { return STORE_BY(STO); }
"+="                            { return STORE_BY(STO_ADD); }
{minus}"="                      { return STORE_BY(STO_SUBTRACT); }
{times}"="                      { return STORE_BY(STO_MULTIPLY); }
{divide}"="                     { return STORE_BY(STO_DIVIDE); }
"+"                             { return IN_FORMULA('+', OPERATOR); }
{minus}                         { return IN_FORMULA('-', OPERATOR); }
{times}                         { return IN_FORMULA('*', OPERATOR); }
{divide}                        { return IN_FORMULA('/', OPERATOR); }
"^"                             { return IN_FORMULA('^', OPERATOR); }
"√"                             { return IN_FORMULA(TOKEN_ROOT, ROOT); }
"²"                             { return IN_FORMULA(TOKEN_SQUARED, SQUARED); }
"("                             { return IN_FORMULA('(', OPEN); }
")"                             { return IN_FORMULA(')', CLOSE); }
"{"                             { return IN_FORMULA(yyextra->reads_equation ? '(' : TOKEN_STRAY, STRAY); }
"}"                             { return IN_FORMULA(yyextra->reads_equation ? ')' : TOKEN_STRAY, STRAY); }
[^ \t\n;][\x80-\xBF]*           { return IN_FORMULA(TOKEN_STRAY, STRAY); }
}

<INITIAL,STEPS,EXPRESSION,WORDS,DEFINITION,WORD_TEXT,TEXT>";".* { return TOKEN_COMMENT; }
<INITIAL,STEPS,EXPRESSION,WORDS,DEFINITION,WORD_TEXT,TEXT,PASSING>\n {
    const Directive *directive = yyextra->line.directive;
    if (directive && directive->syntax == SYNTAX_BLOCK) {
        yyextra->line.directive = NULL;
        BEGIN(BLOCK);
    } else {
        BEGIN(INITIAL);
    }
    return '\n';
}

<BLOCK>".end"/{boundary}        { BEGIN(WORDS); return TOKEN_END; }
<BLOCK>(".example"|".plot")/{boundary} { BEGIN(BLOCK_LINE); return TOKEN_NESTED_BLOCK; }
<BLOCK>.|\n                     { KEEP(0); BEGIN(BLOCK_LINE); }
<BLOCK_LINE>.*\n                { BEGIN(BLOCK); }
<BLOCK><<EOF>>                  { BEGIN(INITIAL); return TOKEN_END_OF_TEXT; }

<*>.|\n                         { return TOKEN_STRAY; }

%%

/* A token beyond the most that a formula may have is refused, whatever it is. */
static int formula_token(Parser *parser, Word text, int token, TokenRole role) {
    return parser_count_token(parser, text, role) ? token : TOKEN_STRAY;
}

static int store_token(Parser *parser, Word text, Op op, YYSTYPE *value) {
    value->TOKEN_STORE = op;
    return formula_token(parser, text, TOKEN_STORE, ROLE_STORE);
}

/* In these two, `directive` is NULL for an unknown one. */

static int directive_token(const Directive *directive) {
    static const int TOKENS[DIRECTIVE_COUNT] = {
        [STATEMENT_TITLE] = TOKEN_TITLE,
        [STATEMENT_NUMBER] = TOKEN_CARD_NUMBER,
        [STATEMENT_AUTHOR] = TOKEN_AUTHOR,
        [STATEMENT_DATE] = TOKEN_DATE,
        [STATEMENT_CAPTION] = TOKEN_CAPTION,
        [STATEMENT_MODE] = TOKEN_MODE,
        [STATEMENT_REGISTER] = TOKEN_REGISTER,
        [STATEMENT_FLAG] = TOKEN_FLAG,
        [STATEMENT_CONST] = TOKEN_CONST,
        [STATEMENT_SCRATCH] = TOKEN_SCRATCH,
        [STATEMENT_INCLUDE] = TOKEN_INCLUDE,
        [STATEMENT_DATA] = TOKEN_DATA,
        [STATEMENT_ALLOW] = TOKEN_ALLOW,
        [STATEMENT_FIGURE] = TOKEN_FIGURE,
        [STATEMENT_PRINTED_FORMULA] = TOKEN_FORMULA,
        [STATEMENT_EXAMPLE] = TOKEN_EXAMPLE,
        [STATEMENT_PLOT] = TOKEN_PLOT,
    };
    return directive ? TOKENS[directive_kind(directive)] : TOKEN_UNKNOWN_DIRECTIVE;
}

static int state_after(const Directive *directive) {
    static const int STATES[] = {
        [SYNTAX_WORDS] = WORDS,
        [SYNTAX_DEFINITION] = DEFINITION,
        [SYNTAX_TEXT] = TEXT,
        [SYNTAX_WORD_AND_TEXT] = WORD_TEXT,
        [SYNTAX_BLOCK] = TEXT,
    };
    return directive ? STATES[directive->syntax] : TEXT;
}

static int mnemonic_token(Op op, YYSTYPE *value) {
    if (op_takes_label(op)) {
        value->TOKEN_TAKES_LABEL = op;
        return TOKEN_TAKES_LABEL;
    }
    if (op_takes_flag(op)) {
        value->TOKEN_TAKES_FLAG = op;
        return TOKEN_TAKES_FLAG;
    }
    value->TOKEN_TAKES_REGISTER = op;
    return TOKEN_TAKES_REGISTER;
}

/* The token that an item begins with. */
static int item_token(Item item, YYSTYPE *value) {
    switch (item.kind) {
    case ITEM_STEP: return TOKEN_STEP;
    case ITEM_NUMBER: return TOKEN_NUMBER;
    case ITEM_CONSTANT: return TOKEN_NAME;
    case ITEM_NAMED: return mnemonic_token(item.op, value);
    case ITEM_AMBIGUOUS: return TOKEN_AMBIGUOUS_WORDS;
    case ITEM_UNKNOWN: break;
    }
    return TOKEN_UNKNOWN_WORD;
}

bool grammar_run(Parser *parser) {
    yyscan_t scanner;
    parser->cursor = parser->text->all.text;
    yylex_init_extra(parser, &scanner);
    yy_scan_bytes(parser->cursor, parser->text->all.length, scanner);
    bool accepted = source_parse(scanner, parser) == 0;
    yylex_destroy(scanner);
    return accepted;
}
