/* The formulas of an article: those typed in its prose, and those of the program itself. */
#include "cardgen/article/article.h"

#include "asm/base/suggest.h"
#include "asm/source/equation.h"
#include "asm/stack/notation.h"

enum { LONGEST_TYPESET = 1000 /* bytes of a formula */ };

Maths article_read_formula(Arena *arena, Word text) {
    Maths row = {.kind = MATHS_ROW};
    if (text.length > LONGEST_TYPESET || word_is(text, "R/S")) /* which is a key, and no fraction */
        return row;
    Equation equation = source_read_equation(arena, text);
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
    Block *block = document_add_text(document, BLOCK_FORMULA, buffer_move(&text, arena));
    block->maths.kind = MATHS_ROW;
    maths_add_expression(arena, &block->maths, &target);
    maths_add_operator(arena, &block->maths, "=");
    maths_add_expression(arena, &block->maths, value);
}

void article_add_program_formulas(Document *document, const Part *part, Report *report) {
    const Unit *unit = document->unit;
    Word name = word_of(part->text);
    Suggestion suggestion = suggestion_for(name);
    int before = document->blocks.count;
    for (int i = 0; i < unit->formulas.count; i++) {
        const Formula *formula = &unit->formulas.items[i];
        Word target = formula->target_name;
        if (target.length && word_is(target, part->text))
            add_formula(document, formula);
        else if (target.length)
            suggestion_offer(&suggestion, word_copy(&document->arena, target));
    }
    if (document->blocks.count == before)
        report_error(report, part->place, "no formula of the program gives '%.*s'%s",
                     WORD_ARG(name), suggestion.phrase);
}
