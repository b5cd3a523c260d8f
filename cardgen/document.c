/* Building the document model. */
#include "cardgen/document.h"

#include "asm/base/subscript.h"

#include <string.h>

Block *document_add(Document *document, BlockKind kind) {
    Block *block = ARRAY_ADD(&document->arena, document->blocks);
    block->kind = kind;
    return block;
}

Block *document_add_text(Document *document, BlockKind kind, const char *text) {
    Block *block = document_add(document, kind);
    spans_add_text(&document->arena, &block->text, word_of(text));
    return block;
}

TableRow *table_add_row(Document *document, Grid *table) {
    return ARRAY_ADD(&document->arena, table->rows);
}

Grid *document_add_table(Document *document, TableKind kind, const char *const *heads,
                         int columns) {
    Grid *table = &document_add(document, BLOCK_TABLE)->table;
    *table = (Grid){.kind = kind, .columns = columns};
    TableRow *head = table_add_row(document, table);
    for (int i = 0; i < columns; i++) {
        Word text = {heads[i], (int)strcspn(heads[i], "~")};
        table->wraps[i] = *word_end(text) == '~';
        spans_add_text(&document->arena, &head->cells[i], text);
    }
    return table;
}

Span *spans_add(Arena *arena, Spans *spans, SpanKind kind, Word text) {
    char *copy = word_copy(arena, text);
    for (char *tab = copy; (tab = strchr(tab, '\t'));)
        *tab = ' ';
    Span *span = ARRAY_ADD(arena, *spans);
    *span = (Span){.kind = kind, .text = copy};
    return span;
}

void spans_add_text(Arena *arena, Spans *spans, Word text) {
    while (text.length) {
        SubscriptRun run = subscript_take(&text);
        if (run.plain.length)
            spans_add(arena, spans, SPAN_TEXT, run.plain);
        if (run.lowered.length)
            spans_add(arena, spans, SPAN_SUBSCRIPT, run.lowered);
    }
}

Spans spans_of_caption(Arena *arena, const char *caption) {
    Spans spans = {0};
    spans_add_text(arena, &spans, word_of(subscript_caption(arena, caption)));
    return spans;
}

static void add_apart(Arena *arena, Spans *spans, SpanKind kind, const char *text) {
    const Span *last = spans->count ? &spans->items[spans->count - 1] : NULL;
    if (last && (span_is_key(last->kind) || last->kind == SPAN_CODE))
        spans_add(arena, spans, SPAN_TEXT, word_of(" "));
    spans_add(arena, spans, kind, word_of(text));
}

void spans_add_key(Arena *arena, Spans *spans, Key key, const char *legend) {
    add_apart(arena, spans, (SpanKind)(SPAN_KEY_F + key_shift(key)), legend);
}

static bool is_digit_or_point(Key key) {
    return key_digit(key) >= 0 || key == KEY67_POINT;
}

/* Whether `key` goes on with an unfinished step, so that a digit is an operand or a function. */
static bool awaits_operand(Keycodes *pending, Key previous, Key key) {
    bool was_pending = pending->count;
    *pending = keycodes_with(*pending, key);
    if (!step_begun_by(*pending))
        *pending = (Keycodes){0};
    return was_pending || key_shift(previous) >= 0;
}

void spans_add_keys(Arena *arena, Spans *spans, const Buffer *keys) {
    Keycodes pending = {0};
    Buffer number = {0};
    Key previous = KEY67_NONE;
    for (size_t i = 0; i <= keys->length; previous = (Key)buffer_text(keys)[i++]) {
        Key key = (Key)buffer_text(keys)[i];
        if (key && !awaits_operand(&pending, previous, key) && is_digit_or_point(key)) {
            buffer_put(&number, key_info(key)->cap);
            continue;
        }
        if (number.length)
            add_apart(arena, spans, SPAN_CODE, buffer_text(&number));
        buffer_truncate(&number, 0);
        if (key)
            spans_add_key(arena, spans, key, key_legend(previous, key));
    }
    buffer_free(&number);
}

void span_put_plain(Buffer *out, const Span *span) {
    if (span->kind == SPAN_DISPLAY)
        buffer_squeeze(out, word_of(span->text));
    else
        buffer_put(out, span->text);
}

char *spans_plain(Arena *arena, Spans spans) {
    Buffer text = {0};
    for (int i = 0; i < spans.count; i++)
        span_put_plain(&text, &spans.items[i]);
    return buffer_move(&text, arena);
}
