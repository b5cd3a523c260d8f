/* How the lines of a source are laid out. */
#include "asm/shrink/source_lines.h"

#include "asm/base/utf8.h"
#include "asm/source/tree.h"

#include <string.h>

enum { PLAIN_COMMENT_COLUMN = 16 }; /* where the source gives no example */

static Word leading_blanks(Word text) {
    int count = 0;
    while (count < text.length && strchr(BLANKS, text.text[count]))
        count++;
    return (Word){text.text, count};
}

static int width_of(Word text) {
    int width = 0;
    for (const char *next = text.text; next < word_end(text);)
        width += utf8_point_width(utf8_next(&next));
    return width;
}

/* The column that spaces bring the line's tail out to; 0 if it just follows the steps. */
static int tail_column(const SourceLine *line) {
    Word blanks = leading_blanks(line->tail);
    bool is_aligned = blanks.length > 1 && !memchr(blanks.text, '\t', (size_t)blanks.length);
    return is_aligned ? width_of(word_between(line->text.text, word_end(blanks))) : 0;
}

Word source_line_comment(const SourceLine *line) {
    return word_trim(word_from(line->tail, ';'));
}

static int usual_comment_column(const SourceLines *lines) {
    for (const SourceLine *line = lines->of + 1; line <= lines->of + lines->count; line++)
        if (line->first && source_line_comment(line).length && tail_column(line))
            return tail_column(line);
    return PLAIN_COMMENT_COLUMN;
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
        if (!line->first)
            line->first = n;
        line->last = n;
        line->tail = word_between(word_end(step->place.mark), word_end(line->text));
    }
    if (!lines.label_indent.text)
        lines.label_indent = word_of("");
    if (!lines.step_indent.text)
        lines.step_indent = word_of("  ");
    lines.comment_column = usual_comment_column(&lines);
    return lines;
}

static bool is_comment(const SourceLine *line) {
    Word text = word_trim(line->text);
    return text.length && text.text[0] == ';' && (text.length == 1 || text.text[1] != ';');
}

static bool goes_on_with_comment(const SourceLines *lines, int n) {
    const SourceLine *line = &lines->of[n];
    return n > 1 && n <= lines->count && is_comment(line) &&
           line->indent.length >= CONTINUED_COMMENT_INDENT &&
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

static void pad_to(Buffer *out, size_t start, int column, int least) {
    int room = column - utf8_width(buffer_text(out) + start);
    buffer_repeat(out, ' ', room > least ? room : least);
}

void source_lines_put_tail(Buffer *out, size_t start, const SourceLine *line) {
    Word blanks = leading_blanks(line->tail), rest = word_trim(line->tail);
    if (!rest.length)
        return;
    if (tail_column(line) || !blanks.length)
        pad_to(out, start, tail_column(line), 1);
    else
        buffer_put_word(out, blanks);
    buffer_put_word(out, rest);
}

void source_lines_go_to_comment(Buffer *out, size_t start, const SourceLines *lines) {
    pad_to(out, start, lines->comment_column, 2);
}
