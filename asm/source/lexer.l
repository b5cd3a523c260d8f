/* The tokens of .k67. A token's value is its location: a slice of the unit's text. */
%option reentrant bison-bridge bison-locations prefix="source_"
%option extra-type="Assembler *"
%option noyywrap nounput noinput nodefault never-interactive 8bit case-insensitive

%{
#include "asm/source/assembler.h"
#include "asm/source/parser.h"

#define YYSTYPE SOURCE_STYPE
#define YYLTYPE SOURCE_LTYPE
#define YY_USER_ACTION                                                                             \
    *yylval = *yylloc = (Word){yyextra->cursor, (int)yyleng};                                      \
    yyextra->cursor += yyleng;

/* Gives the token's text back, to be read again in another state. */
#define REREAD_IN(state) (yyextra->cursor -= yyleng, BEGIN(state))
%}

/* INITIAL is the start of a line. SCRIPT is the start of a line inside an example. */
%x WORDS DEFINITION WORD_TEXT TEXT SCRIPT SCRIPT_TEXT

blank    [ \t]
word     [^ \t\n;]+
letter   ("\\;"|[^ \t\n;])

%%

<*>{blank}+                     ;

";;".*                          { return TOKEN_PROSE; }
".code"                         { BEGIN(WORDS); return TOKEN_WORD; }
"."[a-z][^ \t\n;]*              {
    yyextra->directive = directive_named(*yylval);
    if (!yyextra->directive) { BEGIN(TEXT); return TOKEN_UNKNOWN; }
    switch (yyextra->directive->shape) {
    case SHAPE_TEXT:       BEGIN(TEXT);       return TOKEN_TAKES_TEXT;
    case SHAPE_WORD_TEXT:  BEGIN(WORD_TEXT);  return TOKEN_TAKES_WORD_TEXT;
    case SHAPE_WORDS:      BEGIN(WORDS);      return TOKEN_TAKES_WORDS;
    case SHAPE_DEFINITION: BEGIN(DEFINITION); return TOKEN_DEFINES;
    case SHAPE_EXAMPLE:    BEGIN(TEXT);       return TOKEN_EXAMPLE;
    }
}
<INITIAL,WORDS>{word}           { BEGIN(WORDS); return TOKEN_WORD; }
<WORD_TEXT>{word}               { BEGIN(TEXT); return TOKEN_WORD; }
<TEXT>{letter}({blank}*{letter})* { return TOKEN_TEXT; }
<DEFINITION>"="                 { return '='; }
<DEFINITION>[^ \t\n;=]+         { return TOKEN_WORD; }

<INITIAL,WORDS,DEFINITION,WORD_TEXT,TEXT>{
";".*                           { return TOKEN_COMMENT; }
\n                              {
    bool opens_example = yyextra->directive && yyextra->directive->shape == SHAPE_EXAMPLE;
    BEGIN(opens_example ? SCRIPT : INITIAL);
    yyextra->directive = NULL;
    return '\n';
}
}

    /* The simulator reads an example's lines; here they are only passed over. */
<SCRIPT>".end"/[ \t;\n]         { BEGIN(WORDS); return TOKEN_END; }
<SCRIPT>.|\n                    { REREAD_IN(SCRIPT_TEXT); yyless(0); }
<SCRIPT_TEXT>.*\n               { BEGIN(SCRIPT); }
<SCRIPT_TEXT>.                  ;
<SCRIPT><<EOF>>                 { BEGIN(INITIAL); return TOKEN_NO_END; }

%%

void assembler_parse(Assembler *assembler) {
    Word text = assembler->draft.unit->text.all;
    yyscan_t scanner;
    assembler->cursor = text.text;
    yylex_init_extra(assembler, &scanner);
    yy_scan_bytes(text.text, text.length, scanner);
    source_parse(scanner, assembler);
    yylex_destroy(scanner);
}
