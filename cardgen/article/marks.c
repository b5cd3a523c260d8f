/* The marks within a line of prose. What may open a mark goes in as a span of text, which is
   taken out again if the mark is closed. So one pass is enough. */
#include "cardgen/article/marks.h"

#include "cardgen/document/address.h"
#include "sim/script/keys.h"

#include <string.h>

/* Emphasis begins and ends at the edge of a word, so that a*b*c has none. */
static const char *const BEFORE_WORD[] = {" ", "\t", "(", "[", "\"", "'", "*",
                                          "-", "—",  "–", "“", "‘",  "«", NULL};
static const char *const AFTER_WORD[] = {" ", "\t", ")", "]", "\"", "'", "*", "-", ".", ",", ";",
                                         ":", "!",  "?", "—", "–",  "”", "’", "»", "…", NULL};

enum { MOST_BACKQUOTES = 2 };

typedef struct {
    MarkReader *reader;
    Arena *arena;
    TextSpans *spans;
    Place place;
    const char *start, *end;
    const char *plain; /* where the text that is not yet in a span begins */

    /* A search for the closing mark has failed, and is not made again, so that time stays linear.
     */
    bool keys_never_close;
    bool quote_never_closes[MOST_BACKQUOTES]; /* for one backquote, and for two */
} MarkedLine;

static bool has_before(const MarkedLine *line, const char *at, const char *text) {
    size_t length = strlen(text);
    return (size_t)(at - line->start) >= length && memcmp(at - length, text, length) == 0;
}

static bool starts_word(const MarkedLine *line, const char *at) {
    for (const char *const *edge = BEFORE_WORD; *edge; edge++)
        if (has_before(line, at, *edge))
            return true;
    return at == line->start;
}

static bool has_at(const MarkedLine *line, const char *at, const char *text) {
    return (size_t)(line->end - at) >= strlen(text) && memcmp(at, text, strlen(text)) == 0;
}

/* The sign or point of a number is no edge: x*-1 and x*.5 multiply. */
static bool ends_word(const MarkedLine *line, const char *at) {
    if (line->end - at > 1 && strchr("-.", at[0]) && strchr(DECIMAL_DIGITS, at[1]))
        return false;
    for (const char *const *edge = AFTER_WORD; *edge; edge++)
        if (has_at(line, at, *edge))
            return true;
    return at == line->end;
}

static int run_length(const MarkedLine *line, const char *at) {
    int length = 1;
    while (at + length < line->end && at[length] == *at)
        length++;
    return length;
}

/* Adds the text before a mark, and passes over the mark. */
static void pass_mark(MarkedLine *line, const char *from, const char *to) {
    spans_add_text(line->arena, line->spans, word_between(line->plain, from));
    line->plain = to;
}

static void open_mark(MarkedLine *line, Mark mark, const char *typed) {
    spans_add(line->arena, line->spans, SPAN_TEXT, word_of(typed));
    line->reader->openers[mark] = line->spans->count;
}

/* Marks nest, so one that was opened within this one and is still open stays as text. One that was
   opened straight after it, as in ***a** b*, is taken to be round it. */
static void close_mark(MarkedLine *line, Mark mark, const char *address) {
    TextSpans *spans = line->spans;
    int *openers = line->reader->openers, opener = openers[mark];
    for (int i = opener; i < spans->count; i++) {
        TextSpan span = spans->items[i];
        span.is_bold |= mark == MARK_BOLD;
        span.is_italic |= mark == MARK_ITALIC;
        if (mark == MARK_LINK)
            span.address = address;
        spans->items[i - 1] = span;
    }
    spans->count--;
    for (Mark other = 0; other < MARK_COUNT; other++)
        if (openers[other] >= opener)
            openers[other] = openers[other] == opener + 1 ? opener : 0;
}

/* The inner one closes first. */
static void close_bold_and_italic(MarkedLine *line) {
    const int *openers = line->reader->openers;
    bool is_bold_inner = openers[MARK_BOLD] > openers[MARK_ITALIC];
    close_mark(line, is_bold_inner ? MARK_BOLD : MARK_ITALIC, NULL);
    close_mark(line, is_bold_inner ? MARK_ITALIC : MARK_BOLD, NULL);
}

/* As in: the "*" key. */
static bool is_quoted(const MarkedLine *line, const char *from, const char *to) {
    static const char *const PAIRS[][2] = {{"\"", "\""}, {"'", "'"}, {"`", "'"}, {"[", "]"},
                                           {"“", "”"},   {"‘", "’"}, {"«", "»"}};
    for (int i = 0; i < COUNT_OF(PAIRS); i++)
        if (has_before(line, from, PAIRS[i][0]) && has_at(line, to, PAIRS[i][1]))
            return true;
    return false;
}

/* Each of the read_ functions gives where to go on from. */

/* emphasis: "*" text "*" | "**" text "**" | "***" text "***" */
static const char *read_stars(MarkedLine *line, const char *at) {
    int count = run_length(line, at);
    const char *after = at + count;
    const int *openers = line->reader->openers;
    bool bold = count == 2 || count == 3, italic = count == 1 || count == 3;
    bool closes = (!bold || openers[MARK_BOLD]) && (!italic || openers[MARK_ITALIC]) &&
                  at > line->start && !strchr(BLANKS "(", at[-1]) && ends_word(line, after);
    bool opens = starts_word(line, at) && after < line->end && !strchr(BLANKS ").,;:/=", *after);
    if (count > 3 || is_quoted(line, at, after) || (!closes && !opens))
        return after;
    pass_mark(line, at, after);
    if (closes && bold && italic)
        close_bold_and_italic(line);
    else if (closes)
        close_mark(line, bold ? MARK_BOLD : MARK_ITALIC, NULL);
    if (!closes && bold)
        open_mark(line, MARK_BOLD, "**");
    if (!closes && italic)
        open_mark(line, MARK_ITALIC, "*");
    return after;
}

/* The backquotes that close those at `at`, or NULL. Two backquotes can hold one. The old way of
   quoting, `like this', is no mark. */
static const char *closing_quote(MarkedLine *line, const char *at) {
    int count = run_length(line, at);
    const char *inside = at + count;
    if (count > MOST_BACKQUOTES || line->quote_never_closes[count - 1] || !starts_word(line, at) ||
        has_at(line, inside, " "))
        return NULL;
    for (const char *c = inside; c < line->end; c += *c == '`' ? run_length(line, c) : 1)
        if (*c == '`' && run_length(line, c) == count)
            return c[-1] == ' ' ? NULL : c;
    line->quote_never_closes[count - 1] = true;
    return NULL;
}

/* code: "`" TEXT "`" | "``" TEXT "``" */
static const char *read_quote(MarkedLine *line, const char *at) {
    int count = run_length(line, at);
    const char *close = closing_quote(line, at);
    if (!close)
        return at + count;
    pass_mark(line, at, close + count);
    spans_add(line->arena, line->spans, SPAN_QUOTED, word_between(at + count, close));
    return close + count;
}

/* keys: "[[" KEYS "]]", named as in a key script
   NULL if the brackets never close. */
static const char *read_keys(MarkedLine *line, const char *at) {
    const char *close = at;
    while (!line->keys_never_close && !has_at(line, close, "]]")) {
        close++;
        line->keys_never_close = close == line->end;
    }
    if (line->keys_never_close)
        return NULL;
    ScriptLine script = {.place = line->place, .action = word_trim(word_between(at + 2, close))};
    Buffer keys = {0};
    pass_mark(line, at, close + 2);
    script_keys_for_prose(&script, line->reader->document->unit, &keys, line->reader->report);
    spans_add_keys(line->arena, line->spans, &keys);
    buffer_free(&keys);
    return close + 2;
}

/* link: "[" text "](" ADDRESS ")" */
static const char *read_link_start(MarkedLine *line, const char *at) {
    if (starts_word(line, at) && !has_at(line, at, "[]")) {
        pass_mark(line, at, at + 1);
        open_mark(line, MARK_LINK, "[");
    }
    return at + 1;
}

/* What stands between the round bracket at `open` and its partner; empty if that is no one word. */
static Word bracketed_word(const MarkedLine *line, const char *open) {
    int depth = 0;
    for (const char *c = open; c < line->end && !strchr(BLANKS "[", *c); c++) {
        depth += (*c == '(') - (*c == ')');
        if (!depth)
            return word_between(open + 1, c);
    }
    return (Word){open, 0};
}

static const char *read_link_end(MarkedLine *line, const char *at) {
    bool may_be_link = line->reader->openers[MARK_LINK] && has_at(line, at, "](");
    Word address = may_be_link ? bracketed_word(line, at + 1) : (Word){at, 0};
    if (address_is_linkable(address)) {
        pass_mark(line, at, word_end(address) + 1);
        close_mark(line, MARK_LINK, word_copy(line->arena, address));
        return line->plain;
    }
    Place place = line->place;
    place.mark = address;
    if (address_has_scheme(address))
        report_note(
            line->reader->report, place,
            "this stays as text: a link goes only to http, https, mailto or a relative path");
    else if (address_is_bare_site(address))
        report_note(line->reader->report, place, "this stays as text: put https:// before it");
    line->reader->openers[MARK_LINK] = 0;
    return at + 1;
}

static const char *read_next(MarkedLine *line, const char *at) {
    const char *after_keys = has_at(line, at, "[[") ? read_keys(line, at) : NULL;
    if (after_keys)
        return after_keys;
    if (line->reader->keys_only)
        return at + 1;
    Word address = address_at(line->place.mark, at);
    switch (*at) {
    case '*': return read_stars(line, at);
    case '`': return read_quote(line, at);
    case '[': return read_link_start(line, at);
    case ']': return read_link_end(line, at);
    default: return address.length ? word_end(address) : at + 1;
    }
}

void marks_read(MarkReader *reader, TextSpans *spans, Place place) {
    MarkedLine line = {.reader = reader,
                       .arena = &reader->document->arena,
                       .spans = spans,
                       .place = place,
                       .start = place.mark.text,
                       .end = word_end(place.mark),
                       .plain = place.mark.text};
    for (const char *at = line.start; at < line.end;)
        at = read_next(&line, at);
    pass_mark(&line, line.end, line.end);
}

Word marks_take_cell(Word *row) {
    MarkedLine line = {.start = row->text, .end = word_end(*row)};
    const char *at = line.start;
    while (at < line.end && *at != '|') {
        const char *close = *at == '`' ? closing_quote(&line, at) : NULL;
        if (close)
            at = close;
        at += run_length(&line, at);
    }
    *row = word_between(at < line.end ? at + 1 : at, line.end);
    return word_trim(word_between(line.start, at));
}
