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

#define IN_FORMULA(token, role)                                                                    \
    (parser_count_token(yyextra, *yylloc, ROLE_##role) ? (token) : TOKEN_STRAY)
#define STORE_BY(op) (yylval->TOKEN_STORE = OP_##op, IN_FORMULA(TOKEN_STORE, STORE))

typedef struct {
    int token, state;
} Opening;

static Opening opening_of(const Directive *directive);
static int token_of(Item item);
%}

/* INITIAL is the start of a line. BLOCK is the start of a line in an example or a plot. */
%x STEPS OPERAND EXPRESSION WORDS DEFINITION WORD_TEXT TEXT BLOCK BLOCK_LINE PASSING

blank     [ \t]
word      [^ \t\n;]+
letter    ("\\;"|[^ \t\n;])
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
".code"                         { KEEP(0); BEGIN(parser_wants_code(yyextra, *yylloc) ? STEPS : PASSING); }
"."[a-z][^ \t\n;]*              {
    yyextra->line.directive = directive_named(*yylloc);
    Opening opening = opening_of(yyextra->line.directive);
    BEGIN(opening.state);
    return opening.token;
}
([^ \t\n;.]{word}?{blank}+)?{store}{boundary} {
    KEEP(0);
    BEGIN(parser_wants_code(yyextra, *yylloc) ? EXPRESSION : PASSING);
}
[^ \t\n;]                       { KEEP(0); BEGIN(parser_wants_code(yyextra, *yylloc) ? STEPS : PASSING); }
<PASSING>.+                     ;

<WORDS>{word}                   { return TOKEN_WORD; }
<WORD_TEXT>{word}               { BEGIN(TEXT); return TOKEN_WORD; }
<TEXT>{letter}({blank}*{letter})* { return TOKEN_TEXT; }
<DEFINITION>"="                 { return '='; }
<DEFINITION>[^ \t\n;=]+         { return TOKEN_WORD; }

<STEPS,EXPRESSION>".allow"/{boundary} {
    yyextra->line.directive = directive_named(*yylloc);
    BEGIN(WORDS);
    return TOKEN_ALLOW;
}
<STEPS>{word}                   {
    if (!parser_wants_code(yyextra, *yylloc)) {
        BEGIN(PASSING);
        YY_BREAK
    }
    Item item = step_words_take(yyextra->names, yylloc->text);
    Word last = item.kind == ITEM_NAMED ? word_between(item.text.text, item.name.text) : item.text;
    yyextra->line.token_end = word_end(word_trim(last));
    yyextra->line.item = item;
    KEEP(0);
    BEGIN(OPERAND);
}
    /* Passes the words that step_words_take() chose, and then the name after a mnemonic. */
<OPERAND>{word}                 {
    Item *item = &yyextra->line.item;
    if (yyextra->cursor < yyextra->line.token_end)
        YY_BREAK
    if (yyextra->cursor == word_end(item->text))
        BEGIN(STEPS);
    if (yyextra->cursor > yyextra->line.token_end)
        return TOKEN_NAME;
    *yylloc = word_between(item->text.text, yyextra->cursor);
    yylval->TOKEN_TAKES_LABEL = item->op;
    return token_of(*item);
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
    bool opens_block =
        directive == &DIRECTIVES[STATEMENT_EXAMPLE] || directive == &DIRECTIVES[STATEMENT_PLOT];
    yyextra->line.directive = opens_block ? NULL : directive;
    BEGIN(opens_block ? BLOCK : INITIAL);
    return '\n';
}

<BLOCK>".end"/{boundary}        { BEGIN(WORDS); return TOKEN_END; }
<BLOCK>(".example"|".plot")/{boundary} { BEGIN(BLOCK_LINE); return TOKEN_NESTED_BLOCK; }
<BLOCK>.|\n                     { KEEP(0); BEGIN(BLOCK_LINE); }
<BLOCK_LINE>.*\n                { BEGIN(BLOCK); }
<BLOCK><<EOF>>                  { BEGIN(INITIAL); return TOKEN_END_OF_TEXT; }

<*>.|\n                         { return TOKEN_STRAY; }

%%

/* A directive's token, and how the rest of its line is read. */
static Opening opening_of(const Directive *directive) {
    static const Opening OPENINGS[DIRECTIVE_COUNT] = {
        [STATEMENT_TITLE] = {TOKEN_TITLE, TEXT},
        [STATEMENT_NUMBER] = {TOKEN_CARD_NUMBER, TEXT},
        [STATEMENT_AUTHOR] = {TOKEN_AUTHOR, TEXT},
        [STATEMENT_DATE] = {TOKEN_DATE, TEXT},
        [STATEMENT_CAPTION] = {TOKEN_CAPTION, WORD_TEXT},
        [STATEMENT_MODE] = {TOKEN_MODE, WORDS},
        [STATEMENT_REGISTER] = {TOKEN_REGISTER, DEFINITION},
        [STATEMENT_FLAG] = {TOKEN_FLAG, DEFINITION},
        [STATEMENT_CONST] = {TOKEN_CONST, DEFINITION},
        [STATEMENT_SCRATCH] = {TOKEN_SCRATCH, WORDS},
        [STATEMENT_INCLUDE] = {TOKEN_INCLUDE, TEXT},
        [STATEMENT_DATA] = {TOKEN_DATA, DEFINITION},
        [STATEMENT_ALLOW] = {TOKEN_ALLOW, WORDS},
        [STATEMENT_FIGURE] = {TOKEN_FIGURE, WORD_TEXT},
        [STATEMENT_PRINTED_FORMULA] = {TOKEN_FORMULA, WORDS},
        [STATEMENT_EXAMPLE] = {TOKEN_EXAMPLE, TEXT},
        [STATEMENT_PLOT] = {TOKEN_PLOT, TEXT},
    };
    return directive ? OPENINGS[directive - DIRECTIVES] : (Opening){TOKEN_UNKNOWN_DIRECTIVE, TEXT};
}

static int token_of(Item item) {
    switch (item.kind) {
    case ITEM_STEP: return TOKEN_STEP;
    case ITEM_NUMBER: return TOKEN_NUMBER;
    case ITEM_CONSTANT: return TOKEN_NAME;
    case ITEM_AMBIGUOUS: return TOKEN_AMBIGUOUS_WORDS;
    case ITEM_UNKNOWN: return TOKEN_UNKNOWN_WORD;
    case ITEM_NAMED: break;
    }
    if (op_takes_label(item.op))
        return TOKEN_TAKES_LABEL;
    return op_takes_flag(item.op) ? TOKEN_TAKES_FLAG : TOKEN_TAKES_REGISTER;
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
