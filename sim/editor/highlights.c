/* What each piece of a source is, from the tree, for colouring it. */
#include "sim/editor/lookup.h"

#include "asm/source/tree.h"
#include "sim/script/line.h"

#include <stdlib.h>

typedef struct {
    const Analysis *analysis;
    Arena *arena;
    Highlights found;
} Painter;

static void paint(Painter *painter, HighlightKind kind, Word word) {
    Word mark = word.length ? word_trim(word) : word;
    if (mark.length)
        *ARRAY_ADD(painter->arena, painter->found) =
            (Highlight){kind, place_in_text(&painter->analysis->unit->text, mark)};
}

static HighlightKind kind_of_op(Op op) {
    bool is_flow =
        op_takes_label(op) || op == OP_RTN || op == OP_RUN_STOP || step_can_skip(&(Step){.op = op});
    return is_flow ? HIGHLIGHT_FLOW : HIGHLIGHT_STEP;
}

static HighlightKind kind_of_step(Item item) {
    const Step *step = &STEPS[item_phrase(item).step.code];
    return step_can_start_number(step) ? HIGHLIGHT_NUMBER : kind_of_op(step->op);
}

static void paint_item(Painter *painter, Item item) {
    if (item.kind == ITEM_STEP)
        paint(painter, kind_of_step(item), item.text);
    else if (item.kind == ITEM_NUMBER)
        paint(painter, HIGHLIGHT_NUMBER, item.text);
    else if (item.kind == ITEM_NAMED)
        paint(painter, kind_of_op(item.op), item_mnemonic(item));
    paint(painter, HIGHLIGHT_NAME, item.name);
}

static void paint_expression(Painter *painter, const Expression *node) {
    if (node->kind == EXPRESSION_OPERATION)
        paint(painter, HIGHLIGHT_STEP, node->text);
    else
        paint(painter, node->kind == EXPRESSION_NUMBER ? HIGHLIGHT_NUMBER : HIGHLIGHT_NAME,
              node->text);
    for (int i = 0; i < MOST_OPERANDS && node->operands[i]; i++)
        paint_expression(painter, node->operands[i]);
}

static void paint_script_line(Painter *painter, int number) {
    ScriptLine line = script_line_split(lookup_line_place(painter->analysis, number));
    paint(painter, line.is_directive ? HIGHLIGHT_DIRECTIVE : HIGHLIGHT_STEP, line.action);
    paint(painter, HIGHLIGHT_TEXT, line.passing);
    paint(painter, HIGHLIGHT_TEXT, line.expected);
    paint(painter, HIGHLIGHT_COMMENT, line.description);
}

static void paint_directive(Painter *painter, const Statement *statement) {
    const Text *text = &painter->analysis->unit->text;
    paint(painter, HIGHLIGHT_DIRECTIVE, statement->opening);
    paint(painter, statement->kind == STATEMENT_FIGURE ? HIGHLIGHT_TEXT : HIGHLIGHT_NAME,
          statement->name);
    paint(painter, HIGHLIGHT_TEXT, statement->text);
    if (!statement->end.text)
        return;
    paint(painter, HIGHLIGHT_DIRECTIVE, statement->end);
    int end = statement_end_line(statement, text);
    for (int line = place_in_text(text, statement->opening).line + 1; line < end; line++)
        paint_script_line(painter, line);
}

static void paint_statement(Painter *painter, const Statement *statement) {
    if (statement_is_directive(statement)) {
        paint_directive(painter, statement);
    } else if (statement->kind == STATEMENT_PROSE) {
        paint(painter, HIGHLIGHT_PROSE, statement->opening);
    } else if (statement->kind == STATEMENT_FORMULA) {
        paint(painter, HIGHLIGHT_NAME, statement->name);
        paint_expression(painter, statement->value);
    }
    for (int i = 0; i < statement->items.count; i++)
        paint_item(painter, statement->items.items[i]);
    paint(painter, HIGHLIGHT_DIRECTIVE, statement->allowance);
    if (statement->comment.text) /* with its semicolon */
        paint(painter, HIGHLIGHT_COMMENT,
              word_between(statement->comment.text - 1, word_end(statement->comment)));
}

static int compare_highlights(const void *a, const void *b) {
    const Highlight *first = a, *second = b;
    return word_compare_starts(first->place.mark, second->place.mark);
}

Highlights editor_highlights(const Analysis *analysis, Arena *arena) {
    Painter painter = {.analysis = analysis, .arena = arena};
    const Statement *statement = analysis->unit ? analysis->unit->statements : NULL;
    for (; statement; statement = statement->next)
        paint_statement(&painter, statement);
    if (painter.found.count)
        qsort(painter.found.items, (size_t)painter.found.count, sizeof(Highlight),
              compare_highlights);
    return painter.found;
}
