/* The formulas of an article: those typed in its prose, and those of the program itself. */
#include "cardgen/article/formula.h"

#include "asm/base/subscript.h"
#include "asm/base/suggest.h"
#include "asm/source/equation.h"
#include "asm/stack/notation.h"

#include <string.h>

enum { LONGEST_TYPESET = 1000 /* bytes of a formula */ };

/* Whether what the grammar took for one name is plainly a product, as 2x and V_{a}V_{b} are. */
static bool is_product(Word name) {
    bool starts_with_digit = strspn(name.text, DECIMAL_DIGITS);
    subscript_take(&name);
    return starts_with_digit || name.length;
}

/* Whether the operand of a /, ^ or √ starts with such a product that has no brackets. */
static bool starts_with_bare_product(const Expression *operand) {
    while (operand->kind == EXPRESSION_OPERATION && operand->operands[0])
        operand = operand->operands[0];
    if (operand->kind != EXPRESSION_NAME || !is_product(operand->text))
        return false;
    const char *before = operand->text.text - 1;
    while (strchr(BLANKS "-", *before))
        before--;
    return !strchr("({", *before);
}

/* The grammar takes 2mv for one name, but whoever types 1/2mv^2 or x^2y may not. */
static bool is_ambiguous(const Expression *expression) {
    if (!expression || expression->kind != EXPRESSION_OPERATION)
        return false;
    const Expression *left = expression->operands[0], *right = expression->operands[1];
    Op op = expression->op;
    return ((op == OP_DIVIDE || op == OP_POWER) && starts_with_bare_product(right)) ||
           (op == OP_SQRT && starts_with_bare_product(left)) || is_ambiguous(left) ||
           is_ambiguous(right);
}

Maths article_read_formula(Arena *arena, Word text) {
    Maths row = {.kind = MATHS_ROW};
    bool is_legend = word_choice(text, "R/S|W/PRGM|W/DATA") >= 0; /* a key's name, not a fraction */
    if (text.length > LONGEST_TYPESET || is_legend)
        return row;
    Equation equation = source_read_equation(arena, text);
    for (int i = 0; i < equation.count; i++)
        if (is_ambiguous(equation.sides[i]))
            return row;
    for (int i = 0; i < equation.count; i++) {
        if (i)
            maths_add_operator(arena, &row, "=");
        maths_add_expression(arena, &row, equation.sides[i]);
    }
    return row;
}

/* "count += 1" is printed as "count = count + 1". */
static const Expression *whole_value(Arena *arena, const Formula *formula,
                                     const Expression *target) {
    Expression whole = {.kind = EXPRESSION_OPERATION, .operands = {target, formula->value}};
    switch (formula->store) {
    case OP_STO_ADD: whole.op = OP_ADD; break;
    case OP_STO_SUBTRACT: whole.op = OP_SUBTRACT; break;
    case OP_STO_MULTIPLY: whole.op = OP_MULTIPLY; break;
    case OP_STO_DIVIDE: whole.op = OP_DIVIDE; break;
    default: return formula->value;
    }
    return expression_new(arena, whole);
}

static void add_formula(Document *document, const Formula *formula) {
    Arena *arena = &document->arena;
    Expression target = {.kind = EXPRESSION_NAME, .text = formula->target_name};
    const Expression *value = whole_value(arena, formula, &target);
    Buffer text = {0};
    notation_put(&text, &target);
    buffer_put(&text, " = ");
    notation_put(&text, value);
    DocumentBlock *block = document_add_text(document, BLOCK_FORMULA, buffer_move(&text, arena));
    block->maths.kind = MATHS_ROW;
    maths_add_expression(arena, &block->maths, &target);
    maths_add_operator(arena, &block->maths, "=");
    maths_add_expression(arena, &block->maths, value);
}

void article_add_program_formulas(Document *document, const Part *part, Report *report) {
    const Unit *unit = document->unit;
    Word name = word_of(part->text);
    Suggestion suggestion = suggestion_for(name);
    bool is_declared = unit_find_name(unit, name, NAME_REGISTER); /* else letter case is free */
    int before = document->blocks.count;
    for (int i = 0; i < unit->formulas.count; i++) {
        const Formula *formula = &unit->formulas.items[i];
        Word target = formula->target_name;
        if (target.length &&
            (is_declared ? word_equals(target, name) : word_is(target, part->text)))
            add_formula(document, formula);
        else if (target.length)
            suggestion_offer(&suggestion, word_copy(&document->arena, target));
    }
    if (document->blocks.count == before)
        report_error(report, part->place, "no formula of the program gives '%.*s'%s",
                     WORD_ARG(name), suggestion.phrase);
}
