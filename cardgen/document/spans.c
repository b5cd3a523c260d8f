/* A run of an article's text. */
#include "cardgen/document/spans.h"

#include "asm/base/subscript.h"
#include "asm/isa/steps.h"
#include "cardgen/document/address.h"

#include <ctype.h>
#include <string.h>

TextSpan *spans_add(Arena *arena, TextSpans *spans, SpanKind kind, Word text) {
    char *copy = word_copy(arena, text);
    for (char *c = copy; *c; c++)
        if (*c == '\t')
            *c = ' ';
    TextSpan *span = ARRAY_ADD(arena, *spans);
    *span = (TextSpan){.kind = kind, .text = copy};
    return span;
}

void spans_append(Arena *arena, TextSpans *spans, TextSpans more) {
    for (int i = 0; i < more.count; i++)
        *ARRAY_ADD(arena, *spans) = more.items[i];
}

static void add_with_subscripts(Arena *arena, TextSpans *spans, Word text) {
    while (text.length) {
        SubscriptRun run = subscript_take(&text);
        if (run.plain.length)
            spans_add(arena, spans, SPAN_TEXT, run.plain);
        if (run.lowered.length)
            spans_add(arena, spans, SPAN_SUBSCRIPT, run.lowered);
    }
}

/* What stands in the braces of a ^{...} at `at`; empty if there is none. */
static Word superscript_at(const char *at, const char *end) {
    enum { LONGEST = 200 };
    if (end - at < 2 || at[0] != '^' || at[1] != '{')
        return (Word){at, 0};
    int depth = 0;
    for (const char *c = at + 1; c < end && c - at < LONGEST; c++) {
        depth += (*c == '{') - (*c == '}');
        if (!depth)
            return word_between(at + 2, c);
    }
    return (Word){at, 0};
}

void spans_add_text(Arena *arena, TextSpans *spans, Word text) {
    const char *plain = text.text, *end = word_end(text);
    for (const char *c = plain; c < end;) {
        Word address = address_at(text, c), raised = superscript_at(c, end);
        if (!address.length && !raised.length) {
            c++;
            continue;
        }
        add_with_subscripts(arena, spans, word_between(plain, c));
        if (address.length) {
            TextSpan *span = spans_add(arena, spans, SPAN_TEXT, address);
            span->address = span->text;
        } else {
            const char *flat = subscript_flatten(arena, word_copy(arena, raised));
            spans_add(arena, spans, SPAN_SUPERSCRIPT, word_of(flat));
        }
        c = address.length ? word_end(address) : word_end(raised) + strlen("}");
        plain = c;
    }
    add_with_subscripts(arena, spans, word_between(plain, end));
}

TextSpans spans_of_text(Arena *arena, const char *text) {
    TextSpans spans = {0};
    spans_add_text(arena, &spans, word_of(text));
    return spans;
}

TextSpans spans_of_caption(Arena *arena, const char *caption) {
    return spans_of_text(arena, subscript_caption(arena, caption));
}

/* With a space before it, if it follows a key or a number. */
static void add_apart(Arena *arena, TextSpans *spans, SpanKind kind, const char *text) {
    const TextSpan *last = spans->count ? &spans->items[spans->count - 1] : NULL;
    if (last && (span_is_key(last->kind) || last->kind == SPAN_CODE))
        spans_add(arena, spans, SPAN_TEXT, word_of(" "));
    spans_add(arena, spans, kind, word_of(text));
}

void spans_add_key(Arena *arena, TextSpans *spans, Key key, const char *legend) {
    static const SpanKind SHIFTS[SHIFT_COUNT] = {SPAN_KEY_F, SPAN_KEY_G, SPAN_KEY_H};
    int shift = key_shift(key);
    add_apart(arena, spans, shift < 0 ? SPAN_KEY : SHIFTS[shift], legend);
}

static bool is_digit_or_point(Key key) {
    return key_digit(key) >= 0 || key == KEY67_POINT;
}

/* The keys of the step that is unfinished once `key` has followed `pending`. */
static Keycodes pending_after(Keycodes pending, Key key) {
    Keycodes keys = keycodes_with(pending, key);
    return step_begun_by(keys) ? keys : (Keycodes){0};
}

static void end_number(Arena *arena, TextSpans *spans, Buffer *number) {
    if (number->length)
        add_apart(arena, spans, SPAN_CODE, buffer_text(number));
    buffer_truncate(number, 0);
}

void spans_add_keys(Arena *arena, TextSpans *spans, const Buffer *keys) {
    Keycodes pending = {0};
    Buffer number = {0};
    Key previous = KEY67_NONE;
    for (size_t i = 0; i < keys->length; i++) {
        Key key = (Key)keys->data[i];
        bool is_within_step = pending.count || key_shift(previous) >= 0; /* as the 1 of STO 1 is */
        if (is_digit_or_point(key) && !is_within_step) {
            buffer_put(&number, key_info(key)->cap);
        } else {
            end_number(arena, spans, &number);
            spans_add_key(arena, spans, key, key_legend(previous, key));
        }
        pending = pending_after(pending, key);
        previous = key;
    }
    end_number(arena, spans, &number);
    buffer_free(&number);
}

bool span_is_bare_address(const TextSpan *span) {
    return span->address == span->text;
}

/* The last byte of the plain text before items[index], or NUL. */
static unsigned char byte_before(TextSpans spans, int index) {
    bool follows_text = index && !span_is_script(spans.items[index - 1].kind);
    const char *text = follows_text ? spans.items[index - 1].text : "";
    return *text ? text[strlen(text) - 1] : '\0';
}

/* The plain text after items[index]. */
static const char *text_after(TextSpans spans, int index) {
    bool precedes_text = index + 1 < spans.count && !span_is_script(spans.items[index + 1].kind);
    return precedes_text ? spans.items[index + 1].text : "";
}

static bool starts_with_decimals(const char *text) {
    return text[0] == '.' && isdigit((unsigned char)text[1]);
}

/* Whether `after` would be read as more of a script: a Latin or Greek letter, a digit or ".5". */
static bool runs_into_script(const char *after) {
    enum { GREEK_LEAD = 0xCE }; /* this byte or the next starts a Greek letter in UTF-8 */
    unsigned char first = after[0];
    return isalnum(first) || first == GREEK_LEAD || first == GREEK_LEAD + 1 ||
           starts_with_decimals(after);
}

static bool are_alike(unsigned char a, unsigned char b) {
    return (isdigit(a) && isdigit(b)) || (islower(a) && islower(b)) || (isupper(a) && isupper(b));
}

/* Whether a subscript can be told from its neighbours with no mark between them. It can in "VREF",
   "Rf" and "R1C1", but not in "ieff", "102" or "Bk+1". */
static bool subscript_may_join(unsigned char before, Word subscript, const char *after) {
    bool follows_letter = isalpha(before) || before > '~';
    return follows_letter && word_has_only(subscript, ASCII_LETTERS DECIMAL_DIGITS) &&
           (isupper(before) || !are_alike(before, subscript.text[0])) &&
           !are_alike(word_end(subscript)[-1], after[0]) && !starts_with_decimals(after);
}

/* Writes "^2" or "_eff". Brackets show where it ends, if that would be in doubt: "^(n+1)". */
static void put_script(Buffer *out, TextSpans spans, int index) {
    const TextSpan *span = &spans.items[index];
    Word text = word_of(span->text);
    bool is_subscript = span->kind == SPAN_SUBSCRIPT;
    const char *after = text_after(spans, index);
    bool is_simple =
        text.length == 1 ||
        word_has_only(text, is_subscript ? ASCII_LETTERS DECIMAL_DIGITS : DECIMAL_DIGITS);
    char sign = is_subscript ? '_' : '^';
    if (is_subscript && subscript_may_join(byte_before(spans, index), text, after))
        buffer_put(out, span->text);
    else if (is_simple && !runs_into_script(after))
        buffer_printf(out, "%c%s", sign, span->text);
    else
        buffer_printf(out, "%c(%s)", sign, span->text);
}

char *spans_plain(Arena *arena, TextSpans spans) {
    Buffer text = {0};
    for (int i = 0; i < spans.count; i++) {
        const TextSpan *span = &spans.items[i];
        bool ends_link =
            span->address && (i + 1 == spans.count || span[1].address != span->address);
        if (span->kind == SPAN_DISPLAY)
            buffer_squeeze(&text, word_of(span->text));
        else if (span_is_script(span->kind))
            put_script(&text, spans, i);
        else
            buffer_put(&text, span->text);
        if (ends_link && !span_is_bare_address(span))
            buffer_printf(&text, " (%s)", span->address);
    }
    return buffer_move(&text, arena);
}

char *text_plain(Arena *arena, const char *text) {
    return spans_plain(arena, spans_of_text(arena, text));
}

char *caption_plain(Arena *arena, const char *caption) {
    return spans_plain(arena, spans_of_caption(arena, caption));
}

TextSpans spans_with_shifts_tied(Arena *arena, TextSpans spans) {
    TextSpans tied = {0};
    for (int i = 0; i < spans.count; i++) {
        TextSpan *span = ARRAY_ADD(arena, tied);
        *span = spans.items[i];
        if (i && span_is_shift_key(span[-1].kind) && strcmp(span->text, " ") == 0)
            span->text = "\u00A0";
    }
    return tied;
}

const char *span_divide_sign(const TextSpan *span) {
    return span->kind == SPAN_CODE || span_is_key(span->kind) ? strstr(span->text, DIVIDE_SIGN)
                                                              : NULL;
}

/* Whether `span` goes on with a mark that opens at `first`. */
static bool has_mark(const TextSpan *span, Mark mark, const TextSpan *first) {
    switch (mark) {
    case MARK_BOLD: return span->is_bold;
    case MARK_ITALIC: return span->is_italic;
    default: return span->address && span->address == first->address;
    }
}

/* How many spans, from the first on, the mark reaches over. */
static int reach_of(TextSpans spans, Mark mark) {
    int reach = 0;
    while (reach < spans.count && has_mark(&spans.items[reach], mark, spans.items))
        reach++;
    return reach;
}

/* Of the marks that are not yet open, the one that reaches furthest opens first. */
static void write_within(const SpanWriter *writer, TextSpans spans, bool *is_open) {
    while (spans.count) {
        Mark widest = MARK_COUNT;
        int reach = 0;
        for (Mark mark = 0; mark < MARK_COUNT; mark++) {
            int count = is_open[mark] ? 0 : reach_of(spans, mark);
            if (count > reach) {
                widest = mark;
                reach = count;
            }
        }
        if (widest == MARK_COUNT) {
            writer->put(writer, spans.items);
            reach = 1;
        } else {
            is_open[widest] = true;
            writer->open(writer, widest, spans.items);
            write_within(writer, (TextSpans){spans.items, reach}, is_open);
            writer->close(writer, widest, spans.items);
            is_open[widest] = false;
        }
        spans = (TextSpans){spans.items + reach, spans.count - reach};
    }
}

void spans_write(const SpanWriter *writer, TextSpans spans) {
    bool is_open[MARK_COUNT] = {false};
    write_within(writer, spans, is_open);
}
