/* The program's listing, in full or in compact columns. */
#include "cardgen/article/article.h"

#include "asm/code/modes_text.h"
#include "asm/flow/flow.h"

#include <string.h>

typedef struct {
    Document *document;
    const ArticleOptions *options;
} Lister;

/* Fills in the heads for one step, and gives their number. */
static int name_columns(const ArticleOptions *options, const char **heads) {
    int count = 0;
    heads[count++] = "Line";
    heads[count++] = "Instruction";
    if (options->keys)
        heads[count++] = "Keys";
    if (options->keycodes)
        heads[count++] = "Keycodes";
    if (!options->compact)
        heads[count++] = "Comments~";
    return count;
}

/* The HP-97 prints nonsense for the unused codes, so those keep our name. */
static void add_instruction(const Lister *lister, Spans *cell, int n) {
    Arena *arena = &lister->document->arena;
    const Unit *unit = lister->document->unit;
    const Step *step = program_step(&unit->program, n);
    StepList targets = flow_targets(&unit->code, n);
    const char *name = lister->options->hp97 && !step->unused ? step->hp97_name : step->printed;
    spans_add(arena, cell, SPAN_CODE, word_of(name))->link =
        targets.count && step->operand != INDIRECT ? targets.steps[0] : NO_STEP;
    if (unit->code.steps[n].name && !lister->options->compact)
        spans_add(arena, cell, SPAN_NAME,
                  word_of(arena_printf(arena, " (%s)", unit->code.steps[n].name)));
}

static void add_keys(Arena *arena, Spans *cell, const Step *step) {
    for (int i = 0; i < step->keycodes.count && !step->unused; i++)
        spans_add_key(arena, cell, key_of_keycode(step->keycodes.codes[i]), step_legend(step, i));
}

static void add_comment(Arena *arena, Spans *cell, const CodeStep *note) {
    Buffer text = {0};
    buffer_squeeze(&text, word_of(note->remarks ? note->remarks : ""));
    if (note->comment) {
        buffer_separate(&text,
                        text.length && strchr(".:!?", text.data[text.length - 1]) ? " " : ". ");
        buffer_put(&text, note->comment);
    }
    spans_add_text(arena, cell, word_of(buffer_text(&text)));
    buffer_free(&text);
}

static void add_step(const Lister *lister, Spans *cell, int n) {
    Arena *arena = &lister->document->arena;
    const Unit *unit = lister->document->unit;
    const Step *step = program_step(&unit->program, n);
    const char *number = arena_printf(arena, "%03d%s", n, step->op == OP_LBL ? "♦" : "");
    KeycodeText keycodes = step_keycode_text(step);
    spans_add(arena, cell++, SPAN_CODE, word_of(number))->anchor = n;
    add_instruction(lister, cell++, n);
    if (lister->options->keys)
        add_keys(arena, cell++, step);
    if (lister->options->keycodes)
        spans_add(arena, cell++, SPAN_CODE,
                  word_of(lister->options->hp97 ? step->hp97_keycodes : keycodes.text));
    if (!lister->options->compact)
        add_comment(arena, cell, &unit->code.steps[n]);
}

static void add_modes(Document *document) {
    Buffer modes = {0};
    buffer_put(&modes, MODES_HEADING " ");
    modes_put(&modes, document->unit->modes);
    document_add_text(document, BLOCK_PARAGRAPH, buffer_move(&modes, &document->arena));
}

/* Compact columns are numbered downwards. An empty program is listed as its first R/S. */
void article_add_listing(Document *document, const ArticleOptions *options) {
    Lister lister = {document, options};
    const char *heads[MOST_COLUMNS];
    int width = name_columns(options, heads);
    int length = document->unit->code.length ? document->unit->code.length : 1;
    int across = !options->compact ? 1 : options->keys ? 2 : options->keycodes ? 3 : 4;
    int rows = (length + across - 1) / across;
    across = (length + rows - 1) / rows;
    for (int i = width; i < across * width; i++)
        heads[i] = heads[i - width];
    if (!document->is_fragment)
        document_add_text(document, BLOCK_HEADING, "Program listing");
    add_modes(document);
    Grid *table = document_add_table(document, options->compact ? TABLE_COMPACT : TABLE_LISTING,
                                     heads, across * width);
    for (int first = 1; first <= rows; first++) {
        TableRow *row = table_add_row(document, table);
        row->starts_group =
            !options->compact && program_step(&document->unit->program, first)->op == OP_LBL;
        for (int n = first, column = 0; n <= length; n += rows, column += width)
            add_step(&lister, &row->cells[column], n);
    }
}
