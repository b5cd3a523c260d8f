/* One line of a key script. */
#include "sim/script/line.h"

#include "asm/isa/spelling.h"

#include <assert.h>
#include <string.h>

enum { ARROW_LENGTH = 2 };

static bool is_blank(char c) {
    return c == ' ' || c == '\t';
}

static bool has_arrow_at(Word text, const char *at, char shaft) {
    return at + 1 < word_end(text) && at[0] == shaft && at[1] == '>';
}

/* Whether the # at `at` belongs to a step's name, as in x#y?, and so starts no comment. */
static bool is_inside_step(Word text, const char *at) {
    const char *start = at, *end = at + 1;
    while (start > text.text && !is_blank(start[-1]))
        start--;
    while (end < word_end(text) && !is_blank(*end) && !strchr(";#=~", *end))
        end++;
    Word word = word_between(start, end);
    return spell_step(&word, 1).words;
}

/* The => of x<=>y is no arrow, and nor is a ~> inside a file's name. */
static bool is_arrow(const ScriptLine *line, Word text, const char *at) {
    bool is_first = at == text.text;
    if (has_arrow_at(text, at, '='))
        return is_first || at[-1] != '<';
    return has_arrow_at(text, at, '~') && (!line->is_directive || is_blank(at[-1]));
}

/* Where the line's marks are: NULL for an arrow that it lacks. */
typedef struct {
    const char *first_arrow, *result_arrow;
    const char *remark; /* the ; or #, or else the end of the line */
} LineMarks;

/* A directive's file name may be in quotes, which hide the marks. */
static LineMarks find_marks(const ScriptLine *line, Word text) {
    LineMarks marks = {.remark = word_end(text)};
    bool is_quoted = false;
    for (const char *at = text.text; at < marks.remark; at++) {
        if (line->is_directive && *at == '"')
            is_quoted = !is_quoted;
        if (is_quoted)
            continue;
        if (*at == ';' || (*at == '#' && (line->is_directive || !is_inside_step(text, at)))) {
            marks.remark = at;
        } else if (!marks.result_arrow && is_arrow(line, text, at)) {
            if (!marks.first_arrow)
                marks.first_arrow = at;
            if (*at == '=')
                marks.result_arrow = at;
        }
    }
    return marks;
}

/* line: [ACTION] ("~>" [DISPLAY])... ["=>" DISPLAY] [";" DESCRIPTION | "#" COMMENT] */
ScriptLine script_line_split(Place place) {
    Word text = word_trim(place.text);
    ScriptLine line = {.place = place,
                       .description = word_of(""),
                       .is_directive = word_starts_keyword(text),
                       .is_whole = true};
    LineMarks marks = find_marks(&line, text);
    const char *passing_end = marks.result_arrow ? marks.result_arrow : marks.remark;
    const char *action_end = marks.first_arrow ? marks.first_arrow : marks.remark;
    line.action = word_trim(word_between(text.text, action_end));
    line.passing = word_trim(word_between(action_end, passing_end));
    if (marks.result_arrow)
        line.expected = word_trim(word_between(marks.result_arrow + ARROW_LENGTH, marks.remark));
    if (marks.remark < word_end(text) && *marks.remark == ';')
        line.description = word_trim(word_between(marks.remark + 1, word_end(text)));
    return line;
}

/* passing: "~>" [DISPLAY] */
Word script_take_passing(Word *rest) {
    assert(has_arrow_at(*rest, rest->text, '~'));
    const char *start = rest->text + ARROW_LENGTH, *end = start;
    while (end < word_end(*rest) && !has_arrow_at(*rest, end, '~'))
        end++;
    *rest = word_between(end, word_end(*rest));
    return word_trim(word_between(start, end));
}

/* operand: '"' TEXT '"' | WORD */
Word script_take_operand(Word *rest) {
    *rest = word_trim(*rest);
    bool is_quoted = rest->length > 1 && rest->text[0] == '"';
    const char *close = is_quoted ? memchr(rest->text + 1, '"', (size_t)rest->length - 1) : NULL;
    if (!close)
        return word_take(rest);
    Word operand = word_between(rest->text + 1, close);
    *rest = word_between(close + 1, word_end(*rest));
    return operand;
}

Place script_place(const ScriptLine *line, Word mark) {
    Place place = line->place;
    place.mark = mark;
    return place;
}

bool script_display_is(Display display, Word expected) {
    Word shown = word_of(display.text);
    while (word_trim(expected).length || word_trim(shown).length) {
        Ascii part = word_in_ascii(word_take(&expected));
        char *comma = strchr(part.text, ',');
        if (comma)
            *comma = '.';
        if (!part.text[0] || !word_is(word_take(&shown), part.text))
            return false;
    }
    return true;
}
