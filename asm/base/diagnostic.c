/* The text that shows a diagnostic to a person. */
#include "asm/base/diagnostic.h"

#include "asm/base/utf8.h"

enum {
    CONTEXT_BYTES = 100,   /* of a long line, on each side of the mark's start */
    LINE_NUMBER_WIDTH = 5, /* at least */
};

const char *severity_name(Severity severity) {
    static const char *const NAMES[] = {[SEVERITY_HINT] = "hint",
                                        [SEVERITY_NOTE] = "note",
                                        [SEVERITY_WARNING] = "warning",
                                        [SEVERITY_ERROR] = "error"};
    return NAMES[severity];
}

/* The part of a long line that lies around its mark. */
static Word visible_part(Place place) {
    const char *start = place.text.text, *end = word_end(place.text);
    if (place.mark.text - start > CONTEXT_BYTES)
        start = place.mark.text - CONTEXT_BYTES;
    while (utf8_is_continuation(*start))
        start++;
    if (end - place.mark.text > CONTEXT_BYTES)
        end = place.mark.text + CONTEXT_BYTES;
    return word_between(start, end);
}

void diagnostic_put_excerpt(Buffer *out, const Diagnostic *diagnostic) {
    Place place = diagnostic->place;
    if (!place.mark.text)
        return;
    Word part = visible_part(place);
    size_t start = out->length;
    buffer_printf(out, "%*d", LINE_NUMBER_WIDTH, place.line);
    int margin = (int)(out->length - start);
    buffer_put(out, " | ");
    int column = 0;
    for (const char *next = part.text; next < word_end(part);) {
        uint32_t point = utf8_next(&next);
        int after = utf8_column_after(column, point);
        if (point == '\t')
            buffer_repeat(out, ' ', after - column);
        else
            utf8_put(out, point);
        column = after;
    }
    int first = utf8_column_of(part.text, place.mark.text);
    bool runs_over = word_end(place.mark) > word_end(part);
    int last = runs_over ? column : utf8_column_of(part.text, word_end(place.mark));
    buffer_printf(out, "\n%*s | %*s^", margin, "", first, "");
    buffer_repeat(out, '~', last - first - 1);
    buffer_char(out, '\n');
}

void diagnostic_put_place(Buffer *out, Place place) {
    if (!place.path)
        return;
    utf8_put_printable(out, place.path);
    if (place.line)
        buffer_printf(out, ":%d", place.line);
    if (place.mark.text)
        buffer_printf(out, ":%d", utf8_column_of(place.text.text, place.mark.text) + 1);
    buffer_put(out, ": ");
}

void diagnostic_put_headline(Buffer *out, const Diagnostic *diagnostic) {
    diagnostic_put_place(out, diagnostic->place);
    buffer_printf(out, "%s: %s", severity_name(diagnostic->severity), diagnostic->message);
    if (diagnostic->name)
        buffer_printf(out, " [-W%s]", diagnostic->name);
}
