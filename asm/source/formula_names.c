/* Looking up the names in a formula line. A declared name wins over any other meaning. */
#include "asm/source/formula_names.h"

#include "asm/base/ascii.h"
#include "asm/source/definitions.h"
#include "asm/source/names.h"
#include "asm/source/syntax_errors.h"
#include "asm/stack/notation.h"

#include <ctype.h>
#include <string.h>

/* real register: "R" (digit | "A" to "E" | "I") | "I", in capitals. Else NO_REGISTER. */
static int real_register(Word word) {
    if (word.length == 1)
        return word.text[0] == 'I' ? REGISTER_I : NO_REGISTER;
    bool is_real =
        word.length == 2 && word.text[0] == 'R' && strchr(DECIMAL_DIGITS "ABCDEI", word.text[1]);
    return is_real ? spell_register((Word){word.text + 1, 1}) : NO_REGISTER;
}

/* NO_REGISTER if it was refused, or after reporting. */
static int named_register(Assembler *assembler, Word word) {
    const Name *name = name_use(assembler, NAME_REGISTER, assembler_place(assembler, word));
    if (!name)
        return NO_REGISTER;
    return register_operand(name->number);
}

static bool is_declared(const Assembler *assembler, Word word, NameKind kind) {
    return unit_find_name(assembler->draft.unit, word, kind);
}

/* True after reporting that `word` is a register as steps write it, and not as formulas do. */
static bool refuse_step_spelling(Assembler *assembler, Word word) {
    bool has_prefix = word.length == 2 && word_is((Word){word.text, 1}, "R");
    int number = spell_register(has_prefix ? (Word){word.text + 1, 1} : word);
    if (number < 0 || (word.length == 1 && !isupper((unsigned char)word.text[0])))
        return false;
    const char *real = register_name(number);
    if (register_is_secondary(number))
        assembler_error(assembler, word,
                        "a formula reaches %s only by a name from .register, after P<>S", real);
    else
        assembler_error(assembler, word, "a formula writes this register as R%c",
                        real[strlen(real) - 1]);
    return true;
}

/* For an operand that is not nearly a declared name. */
static const char *advice_on_operand(Word word) {
    static const struct {
        const char *spellings, *advice;
    } SLIPS[] = {
        {"x|y|z|t", "; the stack's X, Y, Z and T are capitals"},
        {"LSTx|LASTx",
         "; a formula cannot read LSTx, so write that step on the line before, and use X"},
    };
    for (int i = 0; i < COUNT_OF(SLIPS); i++)
        if (word_choice(word, SLIPS[i].spellings) >= 0)
            return SLIPS[i].advice;
    return "";
}

static bool report_unknown_operand(Assembler *assembler, Word word) {
    const Unit *unit = assembler->draft.unit;
    if (function_named(word))
        return assembler_error(assembler, word, BRACKETS_ADVICE, WORD_ARG(word));
    if (isdigit((unsigned char)word.text[0]))
        return assembler_error(assembler, word,
                               "'%.*s' is no number and no name; is a * missing in it?",
                               WORD_ARG(word));
    if (refuse_step_spelling(assembler, word))
        return false;
    if (word_is(word, "e") && *word_end(word) == '^')
        return assembler_error(assembler, word, "for a power of e, write exp(...)");
    Suggestion suggestion = suggestion_for(word);
    for (int i = 0; i < unit->names.count && !report_is_full(assembler->draft.report); i++)
        if (unit->names.items[i].kind == NAME_REGISTER ||
            unit->names.items[i].kind == NAME_CONSTANT)
            suggestion_offer(&suggestion, unit->names.items[i].text);
    assembler_error(assembler, word, "no register or constant is named '%.*s'%s", WORD_ARG(word),
                    suggestion.best ? suggestion.phrase : advice_on_operand(word));
    suggestion_mend(&suggestion, assembler_place(assembler, word), assembler->draft.report);
    return false;
}

static bool report_unknown_function(Assembler *assembler, Word word) {
    if (unit_names_value(assembler->draft.unit, word))
        return assembler_error(assembler, word, "an operator is missing after '%.*s'",
                               WORD_ARG(word));
    Buffer names = {0};
    for (int i = 0; i < FUNCTION_COUNT; i++)
        buffer_printf(&names, " %s", FUNCTIONS[i].name);
    assembler_error(assembler, word, "no function is named '%.*s'; there are%s", WORD_ARG(word),
                    buffer_text(&names));
    buffer_free(&names);
    return false;
}

/* declared name: a register's name | a constant's name */
static bool resolve_declared(Assembler *assembler, Expression *node) {
    Word word = node->text;
    if (!is_declared(assembler, word, NAME_REGISTER)) {
        const Name *constant = name_use(assembler, NAME_CONSTANT, assembler_place(assembler, word));
        node->kind = EXPRESSION_NUMBER;
        node->value = constant ? constant->literal.value : (RegisterValue){0};
        return constant;
    }
    if (is_declared(assembler, word, NAME_CONSTANT))
        return assembler_error(assembler, word,
                               "'%.*s' can be read in two ways: as the register, or as the "
                               "constant; rename one of them",
                               WORD_ARG(word));
    node->kind = EXPRESSION_REGISTER;
    node->number = named_register(assembler, word);
    return node->number != NO_REGISTER;
}

/* built-in: "X" | "Y" | "Z" | "T" | "pi" | "π" | real register. False if the node is none of
   them. */
static bool resolve_built_in(Expression *node) {
    Word word = node->text;
    for (Level level = LEVEL_X; level <= LEVEL_T; level++) {
        if (word_equals(word, word_of(notation_level(level)))) {
            *node = (Expression){.kind = EXPRESSION_LEVEL, .text = word, .number = (int)level};
            return true;
        }
    }
    if (word_is(word_of(word_in_ascii(word).text), "pi")) {
        *node = (Expression){.kind = EXPRESSION_OPERATION, .text = word, .op = OP_PI};
        return true;
    }
    int number = real_register(word);
    if (number == NO_REGISTER)
        return false;
    *node = (Expression){.kind = EXPRESSION_REGISTER, .text = word, .number = number};
    return true;
}

/* leaf: declared name | number | built-in */
static bool resolve_leaf(Assembler *assembler, Expression *node) {
    if (unit_names_value(assembler->draft.unit, node->text))
        return resolve_declared(assembler, node);
    if (node->kind == EXPRESSION_NUMBER)
        return definitions_read_number(assembler, node->text, &(Literal){0});
    if (resolve_built_in(node))
        return true;
    return report_unknown_operand(assembler, node->text);
}

/* A copy of the expression with its names looked up. It goes on after an error, to find the others,
   and then gives NULL. */
static const Expression *resolve(Assembler *assembler, const Expression *written) {
    Expression node = *written;
    bool is_sound = true;
    if (!node.operands[0])
        is_sound = resolve_leaf(assembler, &node);
    else if (node.kind == EXPRESSION_NAME)
        is_sound = report_unknown_function(assembler, node.text);
    for (int i = 0; i < MOST_OPERANDS && written->operands[i]; i++) {
        node.operands[i] = resolve(assembler, written->operands[i]);
        is_sound = is_sound && node.operands[i];
    }
    return is_sound ? expression_new(&assembler->draft.unit->arena, node) : NULL;
}

static bool formula_mentions(const Statement *formula, int number) {
    Word text = formula->opening;
    for (int i = 0; i + 1 < text.length; i++)
        if (real_register((Word){text.text + i, 2}) == number)
            return true;
    return false;
}

static bool steps_mention(const Statement *steps, int number) {
    for (int i = 0; i < steps->items.count; i++) {
        Item item = steps->items.items[i];
        const Step *step = item.kind == ITEM_STEP ? &STEPS[item_phrase(item).step.code] : NULL;
        if (step && op_takes_register(step->op) && step->operand == number)
            return true;
    }
    return false;
}

/* Whether the register has a name, or the file being read uses it by its number. */
static bool is_taken(const Assembler *assembler, int number) {
    for (const Statement *line = assembler->file->tree.first; line; line = line->next)
        if (line->kind == STATEMENT_FORMULA ? formula_mentions(line, number)
                                            : steps_mention(line, number))
            return true;
    return unit_name_of(assembler->draft.unit, NAME_REGISTER, number);
}

/* How to declare a formula's target. Empty if the word cannot be a name, or if a declaration would
   hide what it means already. The example has a free register, if R1 to R9 have one. */
static const char *advice_to_declare(Assembler *assembler, Word word) {
    enum { LAST_NUMBERED = 9 };
    if (name_objection(NAME_REGISTER, word) || resolve_built_in(&(Expression){.text = word}) ||
        report_is_full(assembler->draft.report))
        return "";
    int number = 1;
    while (number < LAST_NUMBERED && is_taken(assembler, number))
        number++;
    return arena_printf(&assembler->temporary, "; declare it, as in '.register %.*s = %d'",
                        WORD_ARG(word), number);
}

/* target: a register's name | real register. NO_REGISTER if it was refused, or after reporting. */
static int target_register(Assembler *assembler, const Statement *statement) {
    Word word = statement->name;
    if (is_declared(assembler, word, NAME_REGISTER))
        return named_register(assembler, word);
    if (real_register(word) != NO_REGISTER)
        return real_register(word);
    const char *advice = syntax_test_advice(&assembler->temporary, statement->opening);
    if (*advice)
        assembler_error(assembler, word, "no register is named '%.*s'%s", WORD_ARG(word), advice);
    else if (word_equals(word, word_of("X")))
        assembler_error(assembler, word, "for a value in X alone, start the line with its =");
    else if (!refuse_step_spelling(assembler, word))
        name_report_missing(assembler, NAME_REGISTER, assembler_place(assembler, word),
                            advice_to_declare(assembler, word));
    return NO_REGISTER;
}

/* left side: target ("=" | "+=" | "-=" | "*=" | "/=") | "=" */
static bool resolve_left_side(Assembler *assembler, const Statement *statement, Formula *formula) {
    if (statement->name.length) {
        formula->target = target_register(assembler, statement);
        return formula->target != NO_REGISTER;
    }
    if (statement->store != OP_STO)
        return assembler_error(assembler, statement->opening,
                               "name the register that this changes, or write = alone");
    return true;
}

bool formula_names_resolve(Assembler *assembler, const Statement *statement, Formula *formula) {
    *formula = (Formula){.place = assembler_place(assembler, statement->opening),
                         .target = NO_REGISTER,
                         .target_name = statement->name,
                         .store = statement->store};
    bool is_left_sound = resolve_left_side(assembler, statement, formula);
    formula->value = resolve(assembler, statement->value);
    return is_left_sound && formula->value;
}
