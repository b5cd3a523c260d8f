/* What each directive of .k67 does, and the grammar's other actions. */
#include "asm/source/assembler.h"

#include "asm/base/path.h"
#include "asm/code/modes_text.h"
#include "asm/flow/warnings.h"

#include <string.h>

/* In text, "\;" is a semicolon that starts no comment. */
static const char *unescape(Assembler *assembler, Word text) {
    Buffer plain = {0};
    for (int i = 0; i < text.length; i++)
        if (text.text[i] != '\\' || i + 1 == text.length || text.text[i + 1] != ';')
            buffer_char(&plain, (char)(text.text[i] == '\t' ? ' ' : text.text[i]));
    return buffer_move(&plain, &assembler->draft.unit->arena);
}

static void set_once(Assembler *assembler, const Statement *statement, const char **text) {
    Word what =
        word_between(statement->keyword.text,
                     word_end(statement->word.length ? statement->word : statement->keyword));
    if (*text)
        assembler_error(assembler, what, "'%.*s' is given twice", WORD_ARG(what));
    else
        *text = unescape(assembler, statement->text);
}

static void set_title(Assembler *assembler, const Statement *statement) {
    set_once(assembler, statement, &assembler->draft.unit->file.label.title);
}

static void set_number(Assembler *assembler, const Statement *statement) {
    set_once(assembler, statement, &assembler->draft.unit->file.label.number);
}

static void set_caption(Assembler *assembler, const Statement *statement) {
    Unit *unit = assembler->draft.unit;
    int index = caption_index(statement->word);
    if (index < 0) {
        assembler_error(assembler, statement->word, "a caption's key is A to E or a to e");
    } else if (!statement->text.length) {
        parsed_badly(assembler, statement->word);
    } else {
        set_once(assembler, statement, &unit->file.label.captions[index]);
        unit->caption_places[index] = assembler_place(assembler, statement->word);
    }
}

static void set_modes(Assembler *assembler, const Statement *statement) {
    Words words = word_split(&assembler->scratch, statement->text);
    const Word *bad = modes_read(&assembler->draft.unit->modes, words.items, words.count);
    if (bad)
        assembler_error(assembler, *bad,
                        "'%.*s' is no mode; they are FIX, SCI or ENG and one digit; DEG, RAD or "
                        "GRD; and F0 to F3",
                        WORD_ARG(*bad));
}

static void allow_warnings(Assembler *assembler, const Statement *statement) {
    Word rest = statement->text;
    for (Word word = word_take(&rest); word.length; word = word_take(&rest)) {
        Suggestion suggestion;
        WarningSet warning = warning_named(word, &suggestion);
        assembler->draft.unit->allowed_warnings |= warning;
        if (!warning)
            assembler_error(assembler, word, "no warning is named '%.*s'%s", WORD_ARG(word),
                            suggestion.phrase);
    }
}

/* -1 after reporting. */
static int read_register(Assembler *assembler, Word word) {
    int number = spell_register(word);
    if (number < 0)
        assembler_error(assembler, word, "the registers are 0 to 9, A to E, I, and S0 to S9");
    return number;
}

static bool read_number(Assembler *assembler, Word word, Literal *literal) {
    if (!literal_read(word, literal))
        return assembler_error(assembler, word, "'%.*s' is not a number", WORD_ARG(word));
    return !literal->problem || assembler_error(assembler, word, "cannot key in '%.*s': %s",
                                                WORD_ARG(word), literal->problem);
}

/* A name with a bad value is still defined, so that its uses bring no further errors. */
static void define_register(Assembler *assembler, const Statement *statement) {
    int number = read_register(assembler, statement->text);
    Name *name = name_define(assembler, NAME_REGISTER, statement->word, statement->comment);
    if (name && number >= 0)
        name->number = number;
}

static void define_flag(Assembler *assembler, const Statement *statement) {
    Word value = statement->text;
    if ((value.text[0] | 0x20) == 'f')
        value = word_between(value.text + 1, word_end(value));
    Name *name = name_define(assembler, NAME_FLAG, statement->word, statement->comment);
    if (value.length != 1 || !word_has_only(value, "0123"))
        assembler_error(assembler, statement->text, "the flags are 0 to 3");
    else if (name)
        name->number = value.text[0] - '0';
}

static void define_constant(Assembler *assembler, const Statement *statement) {
    Literal literal;
    Name *name = name_define(assembler, NAME_CONSTANT, statement->word, statement->comment);
    if (read_number(assembler, statement->text, &literal) && name)
        name->literal = literal;
}

/* A number, or "#" and the register's 14 digits. */
static RegisterDigits read_digits(Assembler *assembler, Word value) {
    Literal literal;
    int64_t digits;
    if (value.length == 15 && value.text[0] == '#' &&
        word_to_number(word_between(value.text + 1, word_end(value)), 16, &digits))
        return (RegisterDigits)digits;
    if (!read_number(assembler, value, &literal))
        return 0;
    return register_digits(literal.value);
}

static void set_data(Assembler *assembler, const Statement *statement) {
    Unit *unit = assembler->draft.unit;
    int number = read_register(assembler, statement->word);
    RegisterDigits digits = read_digits(assembler, statement->text);
    if (!unit->is_data)
        assembler->data_place = assembler_place(assembler, statement->keyword);
    unit->is_data = true;
    if (number < 0)
        return;
    if (assembler->data_given & 1U << number)
        assembler_error(assembler, statement->word, "%s is given twice", register_name(number));
    assembler->data_given |= 1U << number;
    unit->data.registers[number] = digits;
}

static Part *add_part(Assembler *assembler, PartKind kind, Word mark, const char *text) {
    Unit *unit = assembler->draft.unit;
    Part *part = ARRAY_ADD(&unit->arena, unit->parts);
    *part = (Part){.kind = kind, .place = assembler_place(assembler, mark), .text = text};
    return part;
}

static void add_figure(Assembler *assembler, const Statement *statement) {
    Unit *unit = assembler->draft.unit;
    add_part(assembler, PART_FIGURE, statement->word, unescape(assembler, statement->text))->path =
        path_beside(&unit->arena, unit->text.path, statement->word);
}

static void add_example(Assembler *assembler, const Statement *statement) {
    add_part(assembler, PART_EXAMPLE, statement->keyword, unescape(assembler, statement->text))
        ->end_line = assembler_place(assembler, statement->end).line;
}

static const Directive DIRECTIVES[] = {
    {".title", SHAPE_TEXT, "TEXT", set_title},
    {".number", SHAPE_TEXT, "TEXT", set_number},
    {".caption", SHAPE_WORD_TEXT, "KEY TEXT", set_caption},
    {".mode", SHAPE_WORDS, "MODE...", set_modes},
    {".register", SHAPE_DEFINITION, "NAME = REGISTER", define_register},
    {".flag", SHAPE_DEFINITION, "NAME = FLAG", define_flag},
    {".const", SHAPE_DEFINITION, "NAME = NUMBER", define_constant},
    {".data", SHAPE_DEFINITION, "REGISTER = NUMBER", set_data},
    {".allow", SHAPE_WORDS, "WARNING...", allow_warnings},
    {".figure", SHAPE_WORD_TEXT, "FILE CAPTION", add_figure},
    {".example", SHAPE_EXAMPLE, "TITLE", add_example},
};

const Directive *directive_named(Word keyword) {
    for (int i = 0; i < COUNT_OF(DIRECTIVES); i++)
        if (word_is(keyword, DIRECTIVES[i].keyword))
            return &DIRECTIVES[i];
    return NULL;
}

void parsed_directive(Assembler *assembler, Statement statement) {
    const Directive *directive = directive_named(statement.keyword);
    if (directive)
        directive->apply(assembler, &statement);
}

void parsed_unknown_directive(Assembler *assembler, Word keyword) {
    Suggestion suggestion = suggestion_for(keyword);
    for (int i = 0; i < COUNT_OF(DIRECTIVES); i++)
        suggestion_offer(&suggestion, DIRECTIVES[i].keyword);
    suggestion_offer(&suggestion, ".code");
    if (word_is(keyword, ".end"))
        assembler_error(assembler, keyword, ".end with no .example before it");
    else
        assembler_error(assembler, keyword, "no directive is named '%.*s'%s", WORD_ARG(keyword),
                        suggestion.phrase);
}

void parsed_unended_example(Assembler *assembler, Word keyword) {
    assembler_error(assembler, keyword, "this .example has no .end");
}

void parsed_prose(Assembler *assembler, Word prose) {
    Word text = word_between(prose.text + strlen(";;"), word_end(prose));
    if (word_has_only(word_trim(text), ";"))
        return; /* a rule drawn in semicolons */
    if (text.length && strchr(BLANKS, text.text[0]))
        text = word_between(text.text + 1, word_end(text));
    add_part(assembler, PART_PROSE, text, NULL);
}

void parsed_code(Assembler *assembler, Word steps, Word comment) {
    if (steps.length || comment.length)
        *ARRAY_ADD(&assembler->scratch, assembler->code) = (CodeLine){steps, comment};
}

void parsed_badly(Assembler *assembler, Word mark) {
    Word line = assembler_place(assembler, mark).text;
    const Directive *directive = directive_named(word_take(&line));
    if (mark.text[0] == '\n')
        mark.length = 0;
    if (directive)
        assembler_error(assembler, mark, "expected '%s %s'", directive->keyword,
                        directive->operands);
    else
        assembler_error(assembler, mark, "expected the end of the line");
}
