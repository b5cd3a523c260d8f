/* Wrapping a text a piece at a time. */
#include "cardgen/print/passage.h"

enum { PIECE = 4000 /* bytes, which is many lines */ };

/* Takes `length` bytes of the layout's text, or a few more to finish a character or a key. */
static TextSpans take_spans(Passage *passage, Arena *arena, int length) {
    TextSpans spans = {0};
    while (passage->rest.count && length > 0) {
        TextSpan *span = ARRAY_ADD(arena, spans);
        *span = passage->rest.items[0];
        span->text += passage->taken;
        if (typeset_length_of(span) > length && !span_is_boxed(span->kind)) {
            length = (int)(g_utf8_find_next_char(span->text + length - 1, NULL) - span->text);
            span->text = word_copy(arena, (Word){span->text, length});
            passage->taken += length;
        } else {
            passage->rest = (TextSpans){passage->rest.items + 1, passage->rest.count - 1};
            passage->taken = 0;
        }
        length -= typeset_length_of(span);
    }
    return spans;
}

static Typeset set_wrapped(const Passage *passage, cairo_t *cairo, TextSpans spans) {
    Typeset text = typeset_new(cairo, spans, passage->style);
    typeset_wrap(&text, passage->width);
    return text;
}

/* The last line of a piece may be unfinished, so it is left for the next. */
Typeset passage_take(Passage *passage, cairo_t *cairo, Arena *arena) {
    Passage ahead = *passage;
    Typeset trial = set_wrapped(passage, cairo, take_spans(&ahead, arena, PIECE));
    int last = pango_layout_get_line_count(trial.layout) - 1;
    int length = pango_layout_get_line_readonly(trial.layout, last)->start_index;
    if (!ahead.rest.count || !length) {
        *passage = ahead;
        return trial;
    }
    int end = length;
    while (end > 0 && pango_layout_get_text(trial.layout)[end - 1] == ' ')
        end--;
    typeset_free(&trial);
    TextSpans lines = take_spans(passage, arena, end);
    take_spans(passage, arena, length - end);
    return set_wrapped(passage, cairo, lines);
}
