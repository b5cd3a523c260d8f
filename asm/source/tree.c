/* The table of directives, and questions about the tree's items and statements. */
#include "asm/source/tree.h"

#include <assert.h>

const Directive DIRECTIVES[DIRECTIVE_COUNT] = {
    [STATEMENT_TITLE] = {".title", SYNTAX_TEXT, "TEXT", "the title of the card and the article"},
    [STATEMENT_NUMBER] = {".number", SYNTAX_TEXT, "TEXT", "the card's number"},
    [STATEMENT_AUTHOR] = {".author", SYNTAX_TEXT, "TEXT", "who wrote the article"},
    [STATEMENT_DATE] = {".date", SYNTAX_TEXT, "TEXT", "the article's date"},
    [STATEMENT_CAPTION] = {".caption", SYNTAX_WORD_AND_TEXT, "KEY TEXT", "the legend over a key"},
    [STATEMENT_MODE] = {".mode", SYNTAX_WORDS, "MODE...",
                        "the modes and flags that the card records"},
    [STATEMENT_REGISTER] = {".register", SYNTAX_DEFINITION, "NAME = REGISTER",
                            "a name for a register"},
    [STATEMENT_FLAG] = {".flag", SYNTAX_DEFINITION, "NAME = FLAG", "a name for a flag"},
    [STATEMENT_CONST] = {".const", SYNTAX_DEFINITION, "NAME = NUMBER", "a name for a number"},
    [STATEMENT_SCRATCH] = {".scratch", SYNTAX_WORDS, "REGISTER...",
                           "registers that formulas may spoil"},
    [STATEMENT_INCLUDE] = {".include", SYNTAX_TEXT, "FILE",
                           "the names and steps of another source"},
    [STATEMENT_DATA] = {".data", SYNTAX_DEFINITION, "REGISTER = NUMBER",
                        "a register of a data card"},
    [STATEMENT_ALLOW] = {".allow", SYNTAX_WORDS, "WARNING...", "warnings and notes not to give"},
    [STATEMENT_FIGURE] = {".figure", SYNTAX_WORD_AND_TEXT, "FILE CAPTION",
                          "a picture in the article"},
    [STATEMENT_PRINTED_FORMULA] = {".formula", SYNTAX_WORDS, "NAME",
                                   "the program's formula for a register, in the article"},
    [STATEMENT_EXAMPLE] = {".example", SYNTAX_BLOCK, "TITLE", "a worked example, up to .end"},
    [STATEMENT_PLOT] = {".plot", SYNTAX_BLOCK, "TITLE", "a computed plot, up to .end"},
};

const Directive *directive_named(Word keyword) {
    for (int i = 0; i < DIRECTIVE_COUNT; i++)
        if (word_is(keyword, DIRECTIVES[i].keyword))
            return &DIRECTIVES[i];
    return NULL;
}

StatementKind directive_kind(const Directive *directive) {
    return (StatementKind)(directive - DIRECTIVES);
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

ItemWords item_words(Item item) {
    ItemWords split = {0};
    for (Word rest = item.text; split.count < MOST_ITEM_WORDS && word_trim(rest).length;)
        split.words[split.count++] = word_take(&rest);
    assert(split.count);
    return split;
}

Phrase item_phrase(Item item) {
    assert(item.kind == ITEM_STEP || item.kind == ITEM_NUMBER);
    ItemWords split = item_words(item);
    return phrase_read(split.words, split.count);
}

Word item_mnemonic(Item item) {
    assert(item.kind == ITEM_NAMED);
    return word_trim(word_between(item.text.text, item.name.text));
}

int statement_end_line(const Statement *block, const Text *text) {
    assert(statement_is_block(block));
    return block->end.text ? place_in_text(text, block->end).line : text->lines.count + 1;
}
