/* A source file as the grammar gives it: a list of statements. Every Word is a slice of the file's
   text, so place_in_text() gives its line and column. */
#ifndef K67_TREE_H
#define K67_TREE_H

#include "asm/code/draft.h"
#include "asm/stack/expression.h"

/* A comment line with an indent of so many characters goes on with the comment above it. */
enum { CONTINUED_COMMENT_INDENT = 9 };

typedef enum {
    ITEM_STEP, /* spelled out in full */
    ITEM_NUMBER,
    ITEM_CONSTANT,
    ITEM_NAMED,     /* a mnemonic, and the name of its register, flag or label */
    ITEM_AMBIGUOUS, /* words that can be read in two ways */
    ITEM_UNKNOWN,
} ItemKind;

/* One thing on a line of steps. */
typedef struct {
    ItemKind kind;
    Word text; /* all its words */
    Word name; /* the last of them, if it has a name */
    Op op;     /* of the mnemonic before that name */
} Item;

typedef ARRAY(Item) Items;

enum { MOST_ITEM_WORDS = 4 }; /* f STO + 3 */

typedef struct {
    Word words[MOST_ITEM_WORDS];
    int count;
} ItemWords;

ItemWords item_words(Item item);

/* What an ITEM_STEP or an ITEM_NUMBER spells. */
Phrase item_phrase(Item item);

/* The words of an ITEM_NAMED that stand before its name. */
Word item_mnemonic(Item item);

/* The directives come first, and their kinds index DIRECTIVES. */
typedef enum {
    STATEMENT_TITLE,
    STATEMENT_NUMBER,
    STATEMENT_AUTHOR,
    STATEMENT_DATE,
    STATEMENT_CAPTION,
    STATEMENT_MODE,
    STATEMENT_REGISTER,
    STATEMENT_FLAG,
    STATEMENT_CONST,
    STATEMENT_SCRATCH,
    STATEMENT_INCLUDE,
    STATEMENT_DATA,
    STATEMENT_ALLOW,
    STATEMENT_FIGURE,
    STATEMENT_PRINTED_FORMULA,
    STATEMENT_EXAMPLE,
    STATEMENT_PLOT,
    DIRECTIVE_COUNT,

    STATEMENT_STEPS = DIRECTIVE_COUNT,
    STATEMENT_FORMULA,
    STATEMENT_COMMENT,
    STATEMENT_PROSE,
} StatementKind;

/* A line, or a block with its .end. What its kind lacks is empty. */
typedef struct Statement {
    StatementKind kind;
    bool is_broken; /* a definition that got no further than its name */
    Word opening;   /* a directive's keyword; otherwise all that stands before any .allow */
    Word name;      /* a directive's first word, or what a formula stores in */
    Word text;      /* a directive's text, words or value */
    Word allowance; /* a .allow that closes a line of code, with its warnings */
    Words words;    /* the operands of .mode, .scratch or any .allow */
    Word comment;   /* without its semicolon */
    Word end;       /* a block's .end */
    Items items;
    Op store;                /* a formula's "=" or "+=", as the step that does it */
    const Expression *value; /* its right side, with the names not yet looked up */
    struct Statement *next;
} Statement;

static inline bool statement_is_directive(const Statement *statement) {
    return statement->kind < DIRECTIVE_COUNT;
}

static inline bool statement_kind_defines_name(StatementKind kind) {
    return kind == STATEMENT_REGISTER || kind == STATEMENT_FLAG || kind == STATEMENT_CONST;
}

static inline bool statement_is_block(const Statement *statement) {
    return statement->kind == STATEMENT_EXAMPLE || statement->kind == STATEMENT_PLOT;
}

/* The line of a block's .end; or, if it has none, the line after the last. */
int statement_end_line(const Statement *block, const Text *text);

typedef struct {
    Statement *first, *last;
    Word unread; /* the first code that was passed over, in a file that has far too much */
} Tree;

/* How the rest of a directive's line is cut into tokens. */
typedef enum {
    SYNTAX_WORDS,
    SYNTAX_DEFINITION, /* words, which a = also parts */
    SYNTAX_TEXT,
    SYNTAX_WORD_AND_TEXT,
    SYNTAX_BLOCK, /* text, and then whole lines up to .end */
} DirectiveSyntax;

typedef struct {
    const char *keyword;
    DirectiveSyntax syntax;
    const char *operands, *meaning; /* for messages and editors */
} Directive;

extern const Directive DIRECTIVES[DIRECTIVE_COUNT];

/* In either letter case. NULL if there is none. */
const Directive *directive_named(Word keyword);

StatementKind directive_kind(const Directive *directive);

/* A directive's text as it is meant: "\;" is a semicolon, and a tab is a space. */
const char *directive_text(Arena *arena, Word text);

#endif
