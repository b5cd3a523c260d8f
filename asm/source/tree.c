/* The directives of .k67, as messages and editors describe them. */
#include "asm/source/tree.h"

const Directive DIRECTIVES[DIRECTIVE_COUNT] = {
    [STATEMENT_TITLE] = {".title", "TEXT", "the title of the card and the article"},
    [STATEMENT_NUMBER] = {".number", "TEXT", "the card's number"},
    [STATEMENT_AUTHOR] = {".author", "TEXT", "who wrote the article"},
    [STATEMENT_DATE] = {".date", "TEXT", "the article's date"},
    [STATEMENT_CAPTION] = {".caption", "KEY TEXT", "the legend over a key"},
    [STATEMENT_MODE] = {".mode", "MODE...", "the modes and flags that the card records"},
    [STATEMENT_REGISTER] = {".register", "NAME = REGISTER", "a name for a register"},
    [STATEMENT_FLAG] = {".flag", "NAME = FLAG", "a name for a flag"},
    [STATEMENT_CONST] = {".const", "NAME = NUMBER", "a name for a number"},
    [STATEMENT_SCRATCH] = {".scratch", "REGISTER...", "registers that formulas may spoil"},
    [STATEMENT_INCLUDE] = {".include", "FILE", "the names and steps of another source"},
    [STATEMENT_DATA] = {".data", "REGISTER = NUMBER", "a register of a data card"},
    [STATEMENT_ALLOW] = {".allow", "WARNING...", "warnings and notes not to give"},
    [STATEMENT_FIGURE] = {".figure", "FILE CAPTION", "a picture in the article"},
    [STATEMENT_PRINTED_FORMULA] = {".formula", "NAME",
                                   "the program's formula for a register, in the article"},
    [STATEMENT_EXAMPLE] = {".example", "TITLE", "a worked example, up to .end"},
    [STATEMENT_PLOT] = {".plot", "TITLE", "a computed plot, up to .end"},
};

const Directive *directive_named(Word keyword) {
    for (int i = 0; i < DIRECTIVE_COUNT; i++)
        if (word_is(keyword, DIRECTIVES[i].keyword))
            return &DIRECTIVES[i];
    return NULL;
}

const char *directive_text(Arena *arena, Word text) {
    Buffer plain = {0};
    for (int i = 0; i < text.length; i++) {
        char c = text.text[i];
        bool is_escape = c == '\\' && i + 1 < text.length && text.text[i + 1] == ';';
        if (!is_escape)
            buffer_char(&plain, (char)(c == '\t' ? ' ' : c));
    }
    return buffer_move(&plain, arena);
}
