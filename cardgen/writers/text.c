/* An article as plain text. */
#include "cardgen/writers/writers.h"

#include "asm/base/path.h"
#include "asm/base/utf8.h"

enum { PAGE_WIDTH = 78, WIDEST_COLUMN = 38 };

/* Takes as many words from `*rest` as fit in `width`, and at least one. */
static char *take_line(Arena *arena, Word *rest, int width) {
    Buffer line = {0};
    int used = 0;
    while (word_trim(*rest).length) {
        Word after = *rest, word = word_take(&after);
        size_t before = line.length;
        buffer_separate(&line, " ");
        buffer_put_word(&line, word);
        used += utf8_width(buffer_text(&line) + before);
        if (before && used > width) {
            buffer_truncate(&line, before);
            break;
        }
        *rest = after;
    }
    return buffer_move(&line, arena);
}

static void put_wrapped(Buffer *out, Arena *arena, const char *text, const char *bullet) {
    int indent = utf8_width(bullet);
    for (Word rest = word_of(text); word_trim(rest).length; bullet = "") {
        utf8_put_padded(out, bullet, indent);
        buffer_put(out, take_line(arena, &rest, PAGE_WIDTH - indent));
        buffer_end_line(out);
    }
}

static void put_underlined(Buffer *out, const char *text, char rule) {
    enum { SHORTEST_RULE = 3 };
    int width = utf8_width(text);
    buffer_printf(out, "%s\n", text);
    buffer_repeat(out, rule, width < SHORTEST_RULE ? SHORTEST_RULE : width);
    buffer_end_line(out);
}

typedef struct {
    Arena *arena;
    const Table *table;
    int widths[MOST_COLUMNS];
    bool is_boxed;
} TextTable;

/* The last column is never wrapped, so that a step of a listing stays one line with its comment. */
static bool is_wrapped(const Table *table, int column) {
    return table->wraps[column] && column < table->columns - 1;
}

static void measure(TextTable *plan) {
    const Table *table = plan->table;
    for (const TableRow *row = table->rows.items; row < table->rows.items + table->rows.count;
         row++) {
        for (int column = 0; column < table->columns && !row->is_note; column++) {
            int width = utf8_width(spans_plain(plan->arena, row->cells[column]));
            if (width > WIDEST_COLUMN && table->wraps[column])
                width = WIDEST_COLUMN;
            if (width > plan->widths[column])
                plan->widths[column] = width;
        }
    }
}

static void put_aligned(Buffer *out, const char *text, int width, TextAlignment alignment) {
    int spare = width > utf8_width(text) ? width - utf8_width(text) : 0;
    int before = 0;
    if (alignment != ALIGN_LEFT)
        before = alignment == ALIGN_CENTRE ? spare / 2 : spare;
    buffer_repeat(out, ' ', before);
    utf8_put_padded(out, text, width - before);
}

static void put_row(Buffer *out, const TextTable *plan, const TableRow *row) {
    const Table *table = plan->table;
    Word rest[MOST_COLUMNS];
    for (int column = 0; column < table->columns; column++)
        rest[column] = word_of(spans_plain(plan->arena, row->cells[column]));
    for (bool more = true; more;) {
        more = false;
        for (int column = 0; column < table->columns; column++) {
            int width = plan->widths[column];
            if (plan->is_boxed)
                buffer_put(out, column ? " | " : "| ");
            else if (column)
                buffer_put(out, "  ");
            const char *line = take_line(plan->arena, &rest[column],
                                         is_wrapped(table, column) ? width : INT32_MAX);
            put_aligned(out, line, width, table->alignments[column]);
            more = more || word_trim(rest[column]).length;
        }
        buffer_put(out, plan->is_boxed ? " |" : "");
        buffer_end_line(out);
    }
}

static void put_rule(Buffer *out, const TextTable *plan) {
    for (int column = 0; column < plan->table->columns; column++) {
        if (plan->is_boxed)
            buffer_put(out, column ? "-+-" : "+-");
        else if (column)
            buffer_put(out, "  ");
        buffer_repeat(out, '-', plan->widths[column]);
    }
    buffer_put(out, plan->is_boxed ? "-+\n" : "\n");
}

static void put_table(Buffer *out, Arena *arena, const Table *unfolded, bool boxed) {
    Table folded = table_folded(arena, unfolded);
    const Table *table = &folded;
    TextTable plan = {.arena = arena, .table = table, .is_boxed = boxed};
    measure(&plan);
    if (boxed)
        put_rule(out, &plan);
    for (int i = 0; i < table->rows.count; i++) {
        const TableRow *row = &table->rows.items[i];
        if (row->is_note) {
            buffer_put(out, i > 1 && !row[-1].is_note ? "\n" : "");
            put_wrapped(out, arena, spans_plain(arena, row->cells[0]), "");
        } else {
            put_row(out, &plan, row);
        }
        if (i == 0 || (boxed && i == table->rows.count - 1))
            put_rule(out, &plan);
    }
}

static void put_block(Buffer *out, Arena *arena, const DocumentBlock *block) {
    const char *text = spans_plain(arena, block->text);
    switch (block->kind) {
    case BLOCK_TITLE: put_underlined(out, text, '='); break;
    case BLOCK_HEADING: put_underlined(out, text, '-'); break;
    case BLOCK_SUBHEADING: put_underlined(out, text, '~'); break;
    case BLOCK_SUBTITLE:
    case BLOCK_BYLINE:
    case BLOCK_PARAGRAPH: put_wrapped(out, arena, text, ""); break;
    case BLOCK_ITEM:
        put_wrapped(out, arena, text,
                    block->number ? arena_printf(arena, "%d. ", block->number) : "- ");
        break;
    case BLOCK_FORMULA: buffer_printf(out, "    %s\n", text); break;
    case BLOCK_TABLE:
    case BLOCK_CARD: put_table(out, arena, &block->table, block->kind == BLOCK_CARD); break;
    case BLOCK_PLOT:
        put_wrapped(out, arena, text, "");
        buffer_char(out, '\n');
        put_table(out, arena, &block->table, false);
        break;
    case BLOCK_FIGURE:
        put_wrapped(out, arena,
                    arena_printf(arena, "[%s: %s]", path_base(block->picture.path), text), "");
        break;
    }
}

void write_text(Buffer *out, const Document *document, Report *report) {
    (void)report;
    for (int i = 0; i < document->blocks.count; i++) {
        const DocumentBlock *block = &document->blocks.items[i];
        Arena arena = {0};
        buffer_put(out, i && !document_continues(document, i) ? "\n" : "");
        put_block(out, &arena, block);
        arena_free(&arena);
    }
}
