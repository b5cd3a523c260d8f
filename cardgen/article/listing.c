/* The program's listing, in full or in compact columns. */
#include "cardgen/article/article.h"

#include "asm/code/modes_text.h"
#include "asm/flow/flow.h"
#include "asm/flow/stack_view.h"
#include "asm/stack/notation.h"

#include <string.h>

typedef struct {
    Document *document;
    const ArticleOptions *options;
    StackView *stack; /* NULL unless it is listed */
    int levels;       /* how many columns it takes */
} Lister;

/* Fills in the columns, and gives their number. */
static int name_columns(const Lister *lister, Column *columns) {
    const ArticleOptions *options = lister->options;
    int count = 0;
    columns[count++] = (Column){"Line", false};
    columns[count++] = (Column){"Instruction", false};
    if (options->keys)
        columns[count++] = (Column){"Keys", false};
    if (options->keycodes)
        columns[count++] = (Column){"Keycodes", false};
    for (int level = 0; level < lister->levels; level++)
        columns[count++] = (Column){notation_level((Level)level), false};
    if (!options->compact)
        columns[count++] = (Column){"Comments", true};
    return count;
}

/* The HP-97 prints nonsense for the unused codes, so those keep our name. */
static void add_instruction(const Lister *lister, Spans *cell, int n) {
    Arena *arena = &lister->document->arena;
    const Unit *unit = lister->document->unit;
    const Step *step = program_step(&unit->program, n);
    StepList targets = flow_targets(&unit->code, n);
    const char *name = lister->options->hp97 && !step->unused ? step->hp97_name : step->printed;
    Span *span = spans_add(arena, cell, SPAN_CODE, word_of(name));
    if (targets.count && step->operand != INDIRECT)
        span->target_step = targets.steps[0];
    if (unit->code.steps[n].name && !lister->options->compact)
        spans_add(arena, cell, SPAN_NAME,
                  word_of(arena_printf(arena, " (%s)", unit->code.steps[n].name)));
}

static void add_keys(Arena *arena, Spans *cell, const Step *step) {
    for (int i = 0; i < step->keycodes.count && !step->unused; i++)
        spans_add_key(arena, cell, key_of_keycode(step->keycodes.codes[i]), step_legend(step, i));
}

static void add_comment(Arena *arena, Spans *cell, const CodeStep *step) {
    Buffer text = {0};
    buffer_squeeze(&text, word_of(step->remarks ? step->remarks : ""));
    if (step->comment) {
        buffer_separate(&text,
                        text.length && strchr(".:!?", text.data[text.length - 1]) ? " " : ". ");
        buffer_put(&text, step->comment);
    }
    spans_add_text(arena, cell, word_of(buffer_text(&text)));
    buffer_free(&text);
}

/* X, and the levels above it up to the highest that ever matters. A Level counts up from X at 0. */
static int count_levels(const StackView *stack, int length) {
    int levels = 1;
    for (int n = 1; n <= length; n++)
        for (int level = levels; level <= LEVEL_T; level++)
            if (stack_view_matters(stack, n, (Level)level))
                levels = level + 1;
    return levels;
}

/* A level that no later step reads is left blank. */
static void add_level(const Lister *lister, Spans *cell, int n, Level level) {
    enum { X_WIDTH = 26, OTHER_WIDTH = 14 };
    Buffer text = {0};
    if (n > lister->document->unit->code.length || !stack_view_matters(lister->stack, n, level))
        return;
    stack_view_put(&text, lister->stack, n, level, level == LEVEL_X ? X_WIDTH : OTHER_WIDTH);
    spans_add(&lister->document->arena, cell, SPAN_TEXT, word_of(buffer_text(&text)));
    buffer_free(&text);
}

/* Fills the cells from `cell` on, in the order of name_columns(). */
static void add_step(const Lister *lister, Spans *cell, int n) {
    Arena *arena = &lister->document->arena;
    const Unit *unit = lister->document->unit;
    const Step *step = program_step(&unit->program, n);
    const char *number = arena_printf(arena, "%03d%s", n, step->op == OP_LBL ? "♦" : "");
    KeycodeText keycodes = step_keycode_text(step);
    Span *numbering = spans_add(arena, cell++, SPAN_CODE, word_of(number));
    numbering->numbered_step = n;
    add_instruction(lister, cell++, n);
    if (lister->options->keys)
        add_keys(arena, cell++, step);
    if (lister->options->keycodes)
        spans_add(arena, cell++, SPAN_CODE,
                  word_of(lister->options->hp97 ? step->hp97_keycodes : keycodes.text));
    for (int level = 0; level < lister->levels; level++)
        add_level(lister, cell++, n, (Level)level);
    if (!lister->options->compact)
        add_comment(arena, cell, &unit->code.steps[n]);
}

static void add_modes(Document *document) {
    Buffer modes = {0};
    buffer_put(&modes, MODES_HEADING " ");
    modes_put(&modes, document->unit->modes);
    document_add_text(document, BLOCK_PARAGRAPH, buffer_move(&modes, &document->arena));
}

/* How many runs of rows fit side by side. */
static int count_runs(const ArticleOptions *options) {
    if (!options->compact || options->stack)
        return 1;
    if (options->keys)
        return 2;
    return options->keycodes ? 3 : 4;
}

/* An empty program is listed as its first R/S. */
void article_add_listing(Document *document, const ArticleOptions *options) {
    Lister lister = {.document = document, .options = options};
    if (options->stack) {
        lister.stack = stack_view_new(document->unit);
        lister.levels = count_levels(lister.stack, document->unit->code.length);
    }
    Column columns[MOST_COLUMNS];
    int count = name_columns(&lister, columns);
    int length = document->unit->code.length ? document->unit->code.length : 1;
    if (!document->is_fragment)
        document_add_text(document, BLOCK_HEADING, "Program listing");
    if (lister.stack)
        document_add_text(document, BLOCK_PARAGRAPH, STACK_VIEW_LEGEND);
    add_modes(document);
    Grid *table = document_add_grid(document, options->compact ? TABLE_COMPACT : TABLE_LISTING,
                                    columns, count);
    table->across = count_runs(options);
    for (int n = 1; n <= length; n++) {
        TableRow *row = table_add_row(document, table);
        row->starts_group =
            !options->compact && program_step(&document->unit->program, n)->op == OP_LBL;
        add_step(&lister, row->cells, n);
    }
    if (lister.stack)
        stack_view_free(lister.stack);
}
