/* An article as Markdown, with GitHub's tables. */
#include "cardgen/writers/writers.h"

#include "asm/base/path.h"
#include "cardgen/document/address.h"
#include "cardgen/writers/html_parts.h"

#include <ctype.h>
#include <string.h>

/* Where spans are being written. */
typedef struct {
    size_t line_start; /* in the output, of text that could be taken to open a block */
    bool is_in_table;
} Surroundings;

/* Whether the character would open a list or a rule, as in "1982." or "- ". */
static bool would_open_block(const Buffer *out, Surroundings around, const char *at) {
    const char *line = buffer_text(out) + around.line_start;
    if (around.is_in_table)
        return false;
    if (!*line)
        return strchr("-+=", *at);
    return strchr(".)", *at) && (!at[1] || at[1] == ' ') && !line[strspn(line, DECIMAL_DIGITS)];
}

/* Whether GitHub would make a link of text that is none: of "ftp://" or "www.". */
static bool would_make_link(const char *text, const char *at) {
    return strncmp(at, "://", 3) == 0 || (at - text >= 3 && strncmp(at - 3, "www.", 4) == 0);
}

/* The entity that stands for a character of HTML's, or NULL. */
static const char *entity_of(char c) {
    switch (c) {
    case '<': return "&lt;";
    case '>': return "&gt;";
    case '&': return "&amp;";
    default: return NULL;
    }
}

static void put_escaped(Buffer *out, Surroundings around, const char *text) {
    for (const char *c = text; *c; c++) {
        if (entity_of(*c)) {
            buffer_put(out, entity_of(*c));
            continue;
        }
        if (strchr("\\`*_[]|~#$", *c) || would_open_block(out, around, c) ||
            would_make_link(text, c))
            buffer_char(out, '\\');
        buffer_char(out, *c);
    }
}

/* Whether the text starts as "&copy;" does. */
static bool starts_entity(const char *text) {
    if (*text != '&')
        return false;
    text++;
    while (isalnum((unsigned char)*text) || *text == '#')
        text++;
    return *text == ';';
}

static void put_address(Buffer *out, const char *address, bool in_brackets) {
    Buffer coded = {0};
    address_put(&coded, address);
    for (const char *c = buffer_text(&coded); *c; c++) {
        if (in_brackets && strchr("()", *c))
            buffer_char(out, '\\');
        buffer_char(out, *c);
        if (starts_entity(c))
            buffer_put(out, "amp;");
    }
    buffer_free(&coded);
}

static int longest_run_of_backquotes(const char *text) {
    int longest = 0;
    for (int run = 0; *text; text++) {
        run = *text == '`' ? run + 1 : 0;
        if (run > longest)
            longest = run;
    }
    return longest;
}

static void put_code(Buffer *out, Surroundings around, const char *text) {
    int fence = longest_run_of_backquotes(text) + 1;
    const char *padding = fence > 1 ? " " : "";
    buffer_repeat(out, '`', fence);
    buffer_put(out, padding);
    for (const char *c = text; *c; c++)
        buffer_printf(out, "%s%c", *c == '|' && around.is_in_table ? "\\" : "", *c);
    buffer_put(out, padding);
    buffer_repeat(out, '`', fence);
}

static void put_span(const SpanWriter *writer, const TextSpan *span) {
    Surroundings around = *(const Surroundings *)writer->context;
    Buffer *out = writer->out;
    if (span_is_bare_address(span)) {
        buffer_char(out, '<');
        put_address(out, span->text, false);
        buffer_char(out, '>');
    } else if (span->kind == SPAN_QUOTED) {
        put_code(out, around, span->text);
    } else if (span->kind == SPAN_DISPLAY) {
        buffer_char(out, '`');
        buffer_squeeze(out, word_of(span->text));
        buffer_char(out, '`');
    } else if (span_is_script(span->kind) || span_is_key(span->kind)) {
        const char *tag = html_span_element(span->kind).tag;
        buffer_printf(out, "<%s>", tag);
        put_escaped(out, around, span->text);
        buffer_printf(out, "</%s>", tag);
    } else {
        put_escaped(out, around, span->text);
    }
}

static void open_mark(const SpanWriter *writer, Mark mark, const TextSpan *first) {
    if (mark != MARK_LINK)
        buffer_put(writer->out, mark == MARK_BOLD ? "**" : "*");
    else if (!span_is_bare_address(first))
        buffer_char(writer->out, '[');
}

static void close_mark(const SpanWriter *writer, Mark mark, const TextSpan *first) {
    if (mark != MARK_LINK) {
        open_mark(writer, mark, first);
    } else if (!span_is_bare_address(first)) {
        buffer_put(writer->out, "](");
        put_address(writer->out, first->address, true);
        buffer_char(writer->out, ')');
    }
}

static void put_spans(Buffer *out, TextSpans spans, bool is_in_table) {
    Surroundings around = {out->length, is_in_table};
    spans_write(&(SpanWriter){put_span, open_mark, close_mark, out, &around}, spans);
}

static void put_rule(Buffer *out, const Table *table) {
    static const char *const RULES[] = {
        [ALIGN_LEFT] = "---", [ALIGN_CENTRE] = ":-:", [ALIGN_RIGHT] = "--:"};
    for (int column = 0; column < table->columns; column++)
        buffer_printf(out, "| %s ", RULES[table->alignments[column]]);
    buffer_put(out, "|\n");
}

static void put_table(Buffer *out, Arena *arena, const Table *unfolded) {
    Table table = table_folded(arena, unfolded);
    for (int i = 0; i < table.rows.count; i++) {
        const TableRow *row = &table.rows.items[i];
        for (int column = 0; column < table.columns; column++) {
            const char *emphasis = row->is_note && column == 0 ? "*" : "";
            buffer_printf(out, "| %s", emphasis);
            put_spans(out, row->cells[column], true);
            buffer_printf(out, "%s%s", emphasis, row->cells[column].count ? " " : "");
        }
        buffer_put(out, "|\n");
        if (i == 0)
            put_rule(out, &table);
    }
}

/* The picture stays in its own file, and is named from where the article is. */
static void put_figure(Buffer *out, Arena *arena, const Document *document,
                       const DocumentBlock *block) {
    buffer_put(out, "![");
    put_escaped(out, (Surroundings){.is_in_table = true}, spans_plain(arena, block->text));
    buffer_put(out, "](");
    for (const char *c = path_relative(arena, document->path, block->picture.path); *c; c++) {
        unsigned char byte = (unsigned char)*c;
        buffer_printf(out, isalnum(byte) || strchr("/.-_", byte) ? "%c" : "%%%02X", byte);
    }
    buffer_put(out, ")\n\n");
}

static const char *opening_of(Arena *arena, const DocumentBlock *block) {
    switch (block->kind) {
    case BLOCK_TITLE: return "# ";
    case BLOCK_HEADING: return "## ";
    case BLOCK_SUBHEADING: return "### ";
    case BLOCK_ITEM: return block->number ? arena_printf(arena, "%d. ", block->number) : "- ";
    case BLOCK_FORMULA: return "> ";
    default: return "";
    }
}

/* Only a comment keeps one numbered list from running into the next. */
static const char *separator_before(const Document *document, int index) {
    const DocumentBlock *block = &document->blocks.items[index];
    if (document_continues(document, index))
        return block->kind == BLOCK_FORMULA ? ">\n" : "";
    if (index == 0)
        return "";
    return block->number && block[-1].number ? "\n<!-- -->\n\n" : "\n";
}

static void put_block(Buffer *out, Arena *arena, const Document *document,
                      const DocumentBlock *block) {
    if (block->kind == BLOCK_TABLE || block->kind == BLOCK_CARD) {
        put_table(out, arena, &block->table);
        return;
    }
    if (block->kind == BLOCK_FIGURE)
        put_figure(out, arena, document, block);
    buffer_put(out, opening_of(arena, block));
    put_spans(out, block->text, false);
    buffer_end_line(out);
    if (block->kind == BLOCK_PLOT) {
        buffer_char(out, '\n');
        put_table(out, arena, &block->table);
    }
}

void write_markdown(Buffer *out, const Document *document, Report *report) {
    (void)report;
    for (int i = 0; i < document->blocks.count; i++) {
        Arena arena = {0};
        buffer_put(out, separator_before(document, i));
        put_block(out, &arena, document, &document->blocks.items[i]);
        arena_free(&arena);
    }
}
