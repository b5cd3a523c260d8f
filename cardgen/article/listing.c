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
} ListingTable;

/* Fills in the columns, and gives their number. */
static int name_columns(const ListingTable *listing, TableColumn *columns) {
    const ArticleOptions *options = listing->options;
    int count = 0;
    columns[count++] = (TableColumn){"Line", false};
    columns[count++] = (TableColumn){"Instruction", false};
    if (options->keys)
        columns[count++] = (TableColumn){"Keys", false};
    if (options->keycodes)
        columns[count++] = (TableColumn){"Keycodes", false};
    for (int level = 0; level < listing->levels; level++)
        columns[count++] = (TableColumn){notation_level((Level)level), false};
    if (!options->compact)
        columns[count++] = (TableColumn){"Comments", true};
    return count;
}

/* The HP-97 prints nonsense for the unused codes, so those keep our name. */
static void add_instruction(const ListingTable *listing, TextSpans *cell, int n) {
    Arena *arena = &listing->document->arena;
    const Unit *unit = listing->document->unit;
    const Step *step = program_step(&unit->program, n);
    StepList targets = flow_targets(&unit->code, n);
    const char *name = listing->options->hp97 && !step->unused ? step->hp97_name : step->printed;
    TextSpan *span = spans_add(arena, cell, SPAN_CODE, word_of(name));
    if (targets.count && step->operand != INDIRECT)
        span->target_step = targets.steps[0];
    if (unit->code.steps[n].name && !listing->options->compact)
        spans_add(arena, cell, SPAN_NAME,
                  word_of(arena_printf(arena, " (%s)", unit->code.steps[n].name)));
}

static void add_keys(Arena *arena, TextSpans *cell, const Step *step) {
    for (int i = 0; i < step->keycodes.count && !step->unused; i++)
        spans_add_key(arena, cell, key_of_keycode(step->keycodes.codes[i]), step_legend(step, i));
}

static void add_comment(Arena *arena, TextSpans *cell, const CodeStep *step) {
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
static void add_level(const ListingTable *listing, TextSpans *cell, int n, Level level) {
    enum { X_WIDTH = 26, OTHER_WIDTH = 14 };
    Buffer text = {0};
    if (n > listing->document->unit->code.length || !stack_view_matters(listing->stack, n, level))
        return;
    stack_view_put(&text, listing->stack, n, level, level == LEVEL_X ? X_WIDTH : OTHER_WIDTH);
    spans_add(&listing->document->arena, cell, SPAN_TEXT, word_of(buffer_text(&text)));
    buffer_free(&text);
}

/* Fills the cells from `cell` on, in the order of name_columns(). */
static void add_step(const ListingTable *listing, TextSpans *cell, int n) {
    Arena *arena = &listing->document->arena;
    const Unit *unit = listing->document->unit;
    const Step *step = program_step(&unit->program, n);
    const char *number = arena_printf(arena, "%03d%s", n, step->op == OP_LBL ? "♦" : "");
    KeycodeText keycodes = step_keycode_text(step);
    TextSpan *numbering = spans_add(arena, cell++, SPAN_CODE, word_of(number));
    numbering->numbered_step = n;
    add_instruction(listing, cell++, n);
    if (listing->options->keys)
        add_keys(arena, cell++, step);
    if (listing->options->keycodes)
        spans_add(arena, cell++, SPAN_CODE,
                  word_of(listing->options->hp97 ? step->hp97_keycodes : keycodes.text));
    for (int level = 0; level < listing->levels; level++)
        add_level(listing, cell++, n, (Level)level);
    if (!listing->options->compact)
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
    ListingTable listing = {.document = document, .options = options};
    if (options->stack) {
        listing.stack = stack_view_new(document->unit);
        listing.levels = count_levels(listing.stack, document->unit->code.length);
    }
    TableColumn columns[MOST_COLUMNS];
    int count = name_columns(&listing, columns);
    int length = document->unit->code.length ? document->unit->code.length : 1;
    if (!document->is_fragment)
        document_add_text(document, BLOCK_HEADING, "Program listing");
    if (listing.stack)
        document_add_text(document, BLOCK_PARAGRAPH, STACK_VIEW_LEGEND);
    add_modes(document);
    Table *table = document_add_table(document, options->compact ? TABLE_COMPACT : TABLE_LISTING,
                                      columns, count);
    table->across = count_runs(options);
    for (int n = 1; n <= length; n++) {
        TableRow *row = table_add_row(document, table);
        row->starts_group =
            !options->compact && program_step(&document->unit->program, n)->op == OP_LBL;
        add_step(&listing, row->cells, n);
    }
    if (listing.stack)
        stack_view_free(listing.stack);
}
