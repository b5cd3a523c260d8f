/* What the directives and the prose give a unit. */
#include "asm/source/directives.h"

#include "asm/base/ascii.h"
#include "asm/base/path.h"
#include "asm/code/modes_text.h"
#include "asm/flow/warnings.h"
#include "asm/source/definitions.h"
#include "asm/source/names.h"

#include <string.h>

static const char *text_of(Assembler *assembler, const Statement *statement) {
    return directive_text(&assembler->draft.unit->arena, statement->text);
}

static void set_once(Assembler *assembler, const Statement *statement, const char **text) {
    Word last = statement->name.length ? statement->name : statement->opening;
    Word what = word_between(statement->opening.text, word_end(last));
    if (*text)
        assembler_error(assembler, what, "'%.*s' is given twice", WORD_ARG(what));
    else
        *text = text_of(assembler, statement);
}

/* For a key that is written with its shift, as "f A" or "fA": what to write. Otherwise "". */
static const char *advice_on_shifted_key(Assembler *assembler, const Statement *statement) {
    Word rest = word_between(statement->name.text + 1, word_end(statement->text));
    Word key = word_take(&rest);
    if (ascii_lower(statement->name.text[0]) != 'f' || caption_index(key) < 0)
        return "";
    return arena_printf(&assembler->temporary, "; for f %c write %c", key.text[0],
                        ascii_lower(key.text[0]));
}

static void set_caption(Assembler *assembler, const Statement *statement) {
    Unit *unit = assembler->draft.unit;
    int index = caption_index(statement->name);
    if (index < 0) {
        assembler_error(assembler, statement->name, "a caption's key is A to E or a to e%s",
                        advice_on_shifted_key(assembler, statement));
        return;
    }
    set_once(assembler, statement, &unit->file.inscription.captions[index]);
    unit->caption_places[index] = assembler_place(assembler, statement->name);
}

static void set_modes(Assembler *assembler, Words words) {
    const Word *bad = modes_read(&assembler->draft.unit->modes, words.items, words.count);
    if (bad)
        assembler_error(assembler, *bad,
                        "'%.*s' is no mode; they are FIX, SCI or ENG and one digit; DEG, RAD or "
                        "GRD; and F0 to F3",
                        WORD_ARG(*bad));
}

/* A .allow holds for the line that it closes, or else for its included file, or else for all. */
static Allowance reach_of(const Assembler *assembler, const Statement *statement) {
    const SourceFile *file = assembler->file;
    if (statement->allowance.length)
        return (Allowance){.path = file->text.path,
                           .line = assembler_place(assembler, statement->allowance).line};
    return (Allowance){.path = file->including ? file->text.path : NULL};
}

static void add_allowance(Assembler *assembler, const Statement *statement) {
    Unit *unit = assembler->draft.unit;
    Allowance allowance = reach_of(assembler, statement);
    for (int i = 0; i < statement->words.count; i++) {
        Word word = statement->words.items[i];
        Suggestion suggestion;
        WarningSet warning = warning_named(word, &suggestion);
        allowance.warnings |= warning;
        if (!warning)
            assembler_error(assembler, word, "no warning is named '%.*s'%s", WORD_ARG(word),
                            suggestion.phrase);
    }
    *ARRAY_ADD(&unit->arena, unit->allowances) = allowance;
}

static void add_scratch(Assembler *assembler, Words words) {
    for (int i = 0; i < words.count; i++) {
        Word word = words.items[i];
        int number = name_or_register(assembler, word);
        if (register_is_secondary(number))
            assembler_error(assembler, word,
                            "a formula cannot reach %s; name one of 0 to 9, A to E and I",
                            register_name(number));
        else if (number != NO_REGISTER)
            assembler->file->scratch |= 1U << number;
    }
}

/* contents: "#" 14 hex digits | a constant's name | number */
static RegisterDigits read_contents(Assembler *assembler, Word value) {
    Literal literal;
    int64_t digits;
    if (value.length == 1 + REGISTER_DIGITS && value.text[0] == '#' &&
        word_to_number(word_between(value.text + 1, word_end(value)), 16, &digits))
        return (RegisterDigits)digits;
    if (unit_find_name(assembler->draft.unit, value, NAME_CONSTANT)) {
        const Name *constant =
            name_use(assembler, NAME_CONSTANT, assembler_place(assembler, value));
        return constant ? register_digits(constant->literal.value) : 0;
    }
    if (!definitions_read_number(assembler, value, &literal))
        return 0;
    return register_digits(literal.value);
}

static void set_data(Assembler *assembler, const Statement *statement) {
    Unit *unit = assembler->draft.unit;
    int number = name_or_register(assembler, statement->name);
    RegisterDigits digits = read_contents(assembler, statement->text);
    if (!unit->is_data)
        assembler->data_place = assembler_place(assembler, statement->opening);
    unit->is_data = true;
    if (number == NO_REGISTER)
        return;
    if (assembler->data_given & 1U << number)
        assembler_error(assembler, statement->name, "%s is given twice", register_name(number));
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
    Part *part = add_part(assembler, PART_FIGURE, statement->name, text_of(assembler, statement));
    part->path = path_beside(&unit->arena, unit->text.path, statement->name);
}

static void add_block(Assembler *assembler, const Statement *statement, PartKind kind) {
    Part *part = add_part(assembler, kind, statement->opening, text_of(assembler, statement));
    part->end_line = statement_end_line(statement, &assembler->file->text);
}

static void add_printed_formula(Assembler *assembler, Word name) {
    Unit *unit = assembler->draft.unit;
    if (unit_find_name(unit, name, NAME_REGISTER))
        name_use(assembler, NAME_REGISTER, assembler_place(assembler, name));
    add_part(assembler, PART_FORMULA, name, word_copy(&unit->arena, name));
}

/* prose: ";;" [blank] text */
static void add_prose(Assembler *assembler, Word prose) {
    Word text = word_between(prose.text + strlen(";;"), word_end(prose));
    if (word_has_only(word_trim(text), ";"))
        return; /* a rule drawn in semicolons */
    if (text.length && strchr(BLANKS, text.text[0]))
        text = word_between(text.text + 1, word_end(text));
    add_part(assembler, PART_PROSE, text, NULL);
}

void directives_apply(Assembler *assembler, const Statement *statement) {
    Unit *unit = assembler->draft.unit;
    StatementKind kind = statement->kind;
    if (statement->allowance.length)
        add_allowance(assembler, statement);
    if (assembler->file->including && kind != STATEMENT_SCRATCH && kind != STATEMENT_ALLOW)
        return;
    switch (kind) {
    case STATEMENT_TITLE: set_once(assembler, statement, &unit->file.inscription.title); break;
    case STATEMENT_NUMBER: set_once(assembler, statement, &unit->file.inscription.number); break;
    case STATEMENT_AUTHOR: set_once(assembler, statement, &unit->author); break;
    case STATEMENT_DATE: set_once(assembler, statement, &unit->date); break;
    case STATEMENT_CAPTION: set_caption(assembler, statement); break;
    case STATEMENT_MODE: set_modes(assembler, statement->words); break;
    case STATEMENT_SCRATCH: add_scratch(assembler, statement->words); break;
    case STATEMENT_DATA: set_data(assembler, statement); break;
    case STATEMENT_ALLOW: add_allowance(assembler, statement); break;
    case STATEMENT_FIGURE: add_figure(assembler, statement); break;
    case STATEMENT_PRINTED_FORMULA: add_printed_formula(assembler, statement->name); break;
    case STATEMENT_EXAMPLE: add_block(assembler, statement, PART_EXAMPLE); break;
    case STATEMENT_PLOT: add_block(assembler, statement, PART_PLOT); break;
    case STATEMENT_PROSE: add_prose(assembler, statement->opening); break;
    default: break;
    }
}
