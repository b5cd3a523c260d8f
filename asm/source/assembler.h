/* What the lexer, the grammar and the passes of the assembler share. */
#ifndef K67_ASSEMBLER_H
#define K67_ASSEMBLER_H

#include "asm/code/draft.h"

/* The forms that what follows a directive can take. */
typedef enum {
    SHAPE_TEXT,       /* .title TEXT */
    SHAPE_WORD_TEXT,  /* .caption WORD TEXT */
    SHAPE_WORDS,      /* .mode WORD... */
    SHAPE_DEFINITION, /* .register WORD = WORD */
    SHAPE_EXAMPLE,    /* .example TEXT, lines of script, .end */
} Shape;

/* A directive as parsed. What its shape lacks is empty. */
typedef struct {
    Word keyword;
    Word word; /* the first word, or the name being defined */
    Word text; /* the text, all the words, or the value */
    Word comment;
    Word end; /* an example's .end */
} Statement;

typedef struct Assembler Assembler;

typedef struct {
    const char *keyword;
    Shape shape;
    const char *operands; /* for messages */
    void (*apply)(Assembler *assembler, const Statement *statement);
} Directive;

/* A line of steps or a comment line, kept until every name is known. */
typedef struct {
    Word steps, comment;
} CodeLine;

struct Assembler {
    Draft draft;
    Arena scratch;
    ARRAY(CodeLine) code;
    Place data_place;    /* of the first .data */
    uint32_t data_given; /* a bit for each register */

    const char *cursor;         /* the lexer's place in the unit's text */
    const Directive *directive; /* that began the current line, or NULL */
};

Place assembler_place(const Assembler *assembler, Word mark);

/* Reports an error at `mark`. */
#define assembler_error(assembler, mark, ...)                                                      \
    report_error((assembler)->draft.report, assembler_place(assembler, mark), __VA_ARGS__)

/* lexer.l: runs the grammar over the unit's text. */
void assembler_parse(Assembler *assembler);

/* directives.c: the grammar's actions. */
const Directive *directive_named(Word keyword);
void parsed_directive(Assembler *assembler, Statement statement);
void parsed_unknown_directive(Assembler *assembler, Word keyword);
void parsed_unended_example(Assembler *assembler, Word keyword);
void parsed_prose(Assembler *assembler, Word prose);
void parsed_code(Assembler *assembler, Word steps, Word comment);
void parsed_badly(Assembler *assembler, Word mark);

/* names.c */
bool name_is_well_formed(Word word);

/* NULL after reporting why `word` cannot be a new name of this kind. */
Name *name_define(Assembler *assembler, NameKind kind, Word word, Word description);

/* NULL after reporting that there is no such name. */
const Name *name_require(Assembler *assembler, NameKind kind, Word word);

/* code.c: turns the kept lines into steps. Named labels are left as label 0. */
void assemble_code(Assembler *assembler);

#endif
