/* An article as Markdown, with GitHub's tables. */
#include "cardgen/writers/writers.h"

#include "asm/base/path.h"

#include <ctype.h>
#include <string.h>

/* Whether the character would open a list or a rule if it began a line, as in "1. " or "- ". */
static bool would_open_block(const char *line, const char *at) {
    if (at == line)
        return strchr("-+=", *at);
    return strchr(".)", *at) && at[1] == ' ' && line + strspn(line, DECIMAL_DIGITS) == at;
}

static void put_escaped(Buffer *out, const char *text, bool begins_line) {
    for (const char *c = text; *c; c++) {
        if (strchr("<>&", *c)) {
            buffer_put(out, *c == '<' ? "&lt;" : *c == '>' ? "&gt;" : "&amp;");
            continue;
        }
        if (strchr("\\`*_[]|~#$", *c) || (begins_line && would_open_block(text, c)))
            buffer_char(out, '\\');
        buffer_char(out, *c);
    }
}

static void put_spans(Buffer *out, Spans spans, bool begins_line) {
    for (int i = 0; i < spans.count; i++) {
        const Span *span = &spans.items[i];
        const char *tag = span->kind == SPAN_SUBSCRIPT ? "sub"
                          : span_is_key(span->kind)    ? "kbd"
                                                       : NULL;
        if (span->kind == SPAN_DISPLAY) {
            buffer_char(out, '`');
            span_put_plain(out, span);
            buffer_char(out, '`');
        } else if (tag) {
            buffer_printf(out, "<%s>", tag);
            put_escaped(out, span->text, false);
            buffer_printf(out, "</%s>", tag);
        } else {
            put_escaped(out, span->text, begins_line && i == 0);
        }
    }
}

static void put_table(Buffer *out, const Grid *table) {
    for (int i = 0; i < table->rows.count; i++) {
        const TableRow *row = &table->rows.items[i];
        for (int column = 0; column < table->columns; column++) {
            const char *emphasis = row->is_note && column == 0 ? "*" : "";
            buffer_printf(out, "| %s", emphasis);
            put_spans(out, row->cells[column], false);
            buffer_printf(out, "%s%s", emphasis, row->cells[column].count ? " " : "");
        }
        buffer_put(out, "|\n");
        for (int column = 0; i == 0 && column <= table->columns; column++)
            buffer_put(out, column < table->columns ? "| --- " : "|\n");
    }
}

/* The picture stays in its own file, and is named from where the article is. */
static void put_figure(Buffer *out, const Document *document, const Block *block) {
    Arena arena = {0};
    buffer_put(out, "![");
    put_escaped(out, spans_plain(&arena, block->text), false);
    buffer_put(out, "](");
    for (const char *c = path_relative(&arena, document->path, block->picture.path); *c; c++) {
        unsigned char byte = (unsigned char)*c;
        buffer_printf(out, isalnum(byte) || strchr("/.-_", byte) ? "%c" : "%%%02X", byte);
    }
    buffer_put(out, ")\n\n");
    arena_free(&arena);
}

static const char *opening_of(BlockKind kind) {
    switch (kind) {
    case BLOCK_TITLE: return "# ";
    case BLOCK_HEADING: return "## ";
    case BLOCK_ITEM: return "- ";
    case BLOCK_FORMULA: return "> ";
    default: return "";
    }
}

void write_markdown(Buffer *out, const Document *document, Report *report) {
    (void)report;
    for (int i = 0; i < document->blocks.count; i++) {
        const Block *block = &document->blocks.items[i];
        if (i)
            buffer_put(out, !block_continues(block)        ? "\n"
                            : block->kind == BLOCK_FORMULA ? ">\n"
                                                           : "");
        if (block->kind == BLOCK_TABLE || block->kind == BLOCK_CARD) {
            put_table(out, &block->table);
            continue;
        }
        if (block->kind == BLOCK_FIGURE)
            put_figure(out, document, block);
        buffer_put(out, opening_of(block->kind));
        put_spans(out, block->text, true);
        buffer_end_line(out);
    }
}
