/* The author's prose: paragraphs, headings, lists, formulas and tables. Any other character is
   just text. */
#include "cardgen/article/article.h"

#include "sim/script/line.h"

typedef struct {
    Document *document;
    Report *report;
    Place place; /* of the line being read */
} Prose;

static const char *find(Word text, const char *mark) {
    for (const char *c = text.text; c + 1 < word_end(text); c++)
        if (c[0] == mark[0] && c[1] == mark[1])
            return c;
    return NULL;
}

/* [[f a]] draws keys, named as in a key script. */
static void add_inline(const Prose *prose, Spans *spans, Word text) {
    Arena *arena = &prose->document->arena;
    for (const char *open, *close;
         (open = find(text, "[[")) && (close = find(word_between(open, word_end(text)), "]]"));) {
        ScriptLine line = {.place = prose->place,
                           .action = word_trim(word_between(open + 2, close))};
        Buffer keys = {0};
        spans_add_text(arena, spans, word_between(text.text, open));
        script_line_keys(&line, KEY67_NONE, &keys, prose->report);
        spans_add_keys(arena, spans, &keys);
        buffer_free(&keys);
        text = word_between(close + 2, word_end(text));
    }
    spans_add_text(arena, spans, text);
}

static void add_table_row(const Prose *prose, Grid *table, Word text) {
    TableRow *row = table_add_row(prose->document, table);
    word_take_to_bar(&text);
    for (int column = 0; text.length; column++) {
        if (column == MOST_COLUMNS) {
            report_error(prose->report, prose->place, "a table has at most %d columns",
                         MOST_COLUMNS);
            return;
        }
        add_inline(prose, &row->cells[column], word_trim(word_take_to_bar(&text)));
        table->columns = column < table->columns ? table->columns : column + 1;
        table->wraps[column] = true;
    }
}

static BlockKind kind_of_line(Word text) {
    const char *start = text.text;
    Word trimmed = word_trim(text);
    if (text.length < 2)
        return BLOCK_PARAGRAPH;
    if (start[0] == '|' && start[1] == ' ' && word_end(trimmed)[-1] == '|' && trimmed.length > 1)
        return BLOCK_TABLE;
    if (trimmed.text - start >= 4 || start[0] == '\t')
        return BLOCK_FORMULA;
    return start[1] != ' '   ? BLOCK_PARAGRAPH
           : start[0] == '#' ? BLOCK_HEADING
           : start[0] == '-' ? BLOCK_ITEM
                             : BLOCK_PARAGRAPH;
}

/* Gives the block that the next line may go on with. */
static Block *add_line(const Prose *prose, Block *open, Word text) {
    BlockKind kind = kind_of_line(text);
    text = word_trim(text);
    if (!text.length)
        return NULL;
    bool goes_on =
        open && (kind == BLOCK_TABLE
                     ? open->kind == BLOCK_TABLE
                     : kind == BLOCK_PARAGRAPH && (open->kind == kind || open->kind == BLOCK_ITEM));
    Block *block = goes_on ? open : document_add(prose->document, kind);
    if (kind == BLOCK_TABLE) {
        if (!goes_on || !word_has_only(text, "|-: "))
            add_table_row(prose, &block->table, text);
        return block;
    }
    if (goes_on)
        spans_add_text(&prose->document->arena, &block->text, word_of(" "));
    if (kind == BLOCK_HEADING || kind == BLOCK_ITEM)
        word_take(&text);
    add_inline(prose, &block->text, word_trim(text));
    return block;
}

int article_add_prose(Document *document, int first, Report *report) {
    const Part *parts = document->unit->parts.items;
    Block *open = NULL;
    int i = first;
    do {
        Prose prose = {document, report, parts[i].place};
        open = add_line(&prose, open, parts[i].place.mark);
    } while (++i < document->unit->parts.count && parts[i].kind == PART_PROSE &&
             parts[i].place.line == parts[i - 1].place.line + 1);
    return i - first;
}
