/* How the lines of a source are laid out. */
#include "asm/shrink/source_lines.h"

#include "asm/base/utf8.h"

#include <string.h>

enum { FAR_INDENT = 10 };

static Word leading_blanks(Word text) {
    int count = 0;
    while (count < text.length && strchr(BLANKS, text.text[count]))
        count++;
    return (Word){text.text, count};
}

SourceLines source_lines_of(const Unit *unit, Arena *arena) {
    SourceLines lines = {.count = unit->text.lines.count};
    lines.of = arena_allocate(arena, (2 + (size_t)lines.count) * sizeof(SourceLine));
    for (int n = 1; n <= lines.count; n++) {
        lines.of[n].text = unit->text.lines.items[n - 1];
        lines.of[n].indent = leading_blanks(lines.of[n].text);
    }
    for (int n = 1; n <= unit->code.length; n++) {
        const CodeStep *step = &unit->code.steps[n];
        if (step->formula || step->is_included)
            continue;
        SourceLine *line = &lines.of[step->place.line];
        Word *usual =
            code_step(&unit->code, n)->op == OP_LBL ? &lines.label_indent : &lines.step_indent;
        if (!line->first && !usual->text)
            *usual = line->indent;
        line->first = line->first ? line->first : n;
        line->last = n;
        line->tail = word_between(word_end(step->place.mark), word_end(line->text));
    }
    lines.label_indent = lines.label_indent.text ? lines.label_indent : word_of("");
    lines.step_indent = lines.step_indent.text ? lines.step_indent : word_of("  ");
    return lines;
}

static bool is_comment(const SourceLine *line) {
    Word text = word_trim(line->text);
    return text.length && text.text[0] == ';' && (text.length == 1 || text.text[1] != ';');
}

static bool goes_on_with_comment(const SourceLines *lines, int n) {
    const SourceLine *line = &lines->of[n];
    return n > 1 && n <= lines->count && is_comment(line) && line->indent.length >= FAR_INDENT &&
           memchr(line[-1].text.text, ';', (size_t)line[-1].text.length);
}

int source_lines_comment_end(const SourceLines *lines, int n) {
    while (goes_on_with_comment(lines, n + 1))
        n++;
    return n;
}

int source_lines_remarks_start(const SourceLines *lines, int n) {
    while (n > 1 && is_comment(&lines->of[n - 1]) && !goes_on_with_comment(lines, n - 1))
        n--;
    return n;
}

static int width_of(Word text) {
    int width = 0;
    for (const char *next = text.text; next < word_end(text);)
        width += utf8_point_width(utf8_next(&next));
    return width;
}

void source_lines_put_tail(Buffer *out, size_t start, const SourceLine *line) {
    Word blanks = leading_blanks(line->tail), rest = word_trim(line->tail);
    int column = width_of(word_between(line->text.text, word_end(blanks)));
    int room = column - utf8_width(buffer_text(out) + start);
    bool is_aligned = blanks.length > 1 && !memchr(blanks.text, '\t', (size_t)blanks.length);
    if (is_aligned)
        buffer_repeat(out, ' ', room > 1 ? room : 1);
    else if (rest.length)
        buffer_printf(out, "%.*s", blanks.length ? blanks.length : 1,
                      blanks.length ? blanks.text : " ");
    buffer_printf(out, "%.*s", rest.length, rest.text);
    buffer_end_line(out);
}
