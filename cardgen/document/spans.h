/* A run of an article's text, as spans: words, keys, steps and displays. */
#ifndef K67_SPANS_H
#define K67_SPANS_H

#include "asm/base/buffer.h"
#include "asm/isa/keys.h"

typedef enum {
    SPAN_TEXT,
    SPAN_SUBSCRIPT,
    SPAN_SUPERSCRIPT,
    SPAN_QUOTED,  /* what an author put in backquotes */
    SPAN_CODE,    /* a step, its number, keycodes, or digits to key in */
    SPAN_NAME,    /* the source's name beside a real label or register */
    SPAN_DISPLAY, /* the calculator's 15 positions */
    SPAN_KEY,
    SPAN_KEY_F, /* the gold, blue and black shift keys */
    SPAN_KEY_G,
    SPAN_KEY_H,
} SpanKind;

typedef struct {
    SpanKind kind;
    const char *text; /* plain text, never markup */
    bool is_bold, is_italic;
    const char *address; /* that it links to, or NULL; the spans of one link share the pointer */
    int target_step;     /* where the jump that it names lands, or NO_STEP */
    int numbered_step;   /* the step that it is the number of, or NO_STEP */
} TextSpan;

typedef ARRAY(TextSpan) TextSpans;

/* Adds a copy of the text, with spaces for tabs. The span stays valid until the next is added. */
TextSpan *spans_add(Arena *arena, TextSpans *spans, SpanKind kind, Word text);
void spans_append(Arena *arena, TextSpans *spans, TextSpans more);

/* Adds an author's text, in which V_{REF} has a subscript, x^{2} has a superscript, and a bare
   address is a link. */
void spans_add_text(Arena *arena, TextSpans *spans, Word text);
TextSpans spans_of_text(Arena *arena, const char *text);

/* A key's caption, whose shorthand is spelled out first. It may be NULL. */
TextSpans spans_of_caption(Arena *arena, const char *caption);

/* Adds a key with a space before it if need be. `legend` is what it does at that moment. */
void spans_add_key(Arena *arena, TextSpans *spans, Key key, const char *legend);

/* Adds keys, one to a byte, showing each number as its digits. */
void spans_add_keys(Arena *arena, TextSpans *spans, const Buffer *keys);

/* As plain text. A display has its spaces squeezed, and a link is followed by its address. A
   superscript follows a ^. A subscript joins its base where that is clear, as in "VREF", and
   otherwise follows a _, as in "i_eff". */
char *spans_plain(Arena *arena, TextSpans spans);

/* An author's text, for a place that can hold only plain text. */
char *text_plain(Arena *arena, const char *text);
char *caption_plain(Arena *arena, const char *caption);

/* A copy in which no line can break between a shift key and the key after it. */
TextSpans spans_with_shifts_tied(Arena *arena, TextSpans spans);

#define DIVIDE_SIGN "÷"

/* Where a step or a key has ÷, or NULL. In small type it looks like +, so it is set larger. */
const char *span_divide_sign(const TextSpan *span);

/* What can reach over several spans. */
typedef enum { MARK_BOLD, MARK_ITALIC, MARK_LINK, MARK_COUNT } Mark;

/* How a format writes spans. `first` is the first span that the mark covers. */
typedef struct SpanWriter SpanWriter;
struct SpanWriter {
    void (*put)(const SpanWriter *writer, const TextSpan *span);
    void (*open)(const SpanWriter *writer, Mark mark, const TextSpan *first);
    void (*close)(const SpanWriter *writer, Mark mark, const TextSpan *first);
    Buffer *out;
    const void *context;
};

/* Writes each span, opening and closing marks so that they nest. */
void spans_write(const SpanWriter *writer, TextSpans spans);

/* Whether the span is a link that shows its own address. */
bool span_is_bare_address(const TextSpan *span);

#define SCRIPT_SCALE 0.72 /* of a subscript or superscript, against the text */

static inline bool span_is_script(SpanKind kind) {
    return kind == SPAN_SUBSCRIPT || kind == SPAN_SUPERSCRIPT;
}

/* How far the span is above the baseline, in ems of the text. */
static inline double script_rise(SpanKind kind) {
    switch (kind) {
    case SPAN_SUBSCRIPT: return -0.14;
    case SPAN_SUPERSCRIPT: return 0.36;
    default: return 0;
    }
}

static inline bool span_is_shift_key(SpanKind kind) {
    return kind == SPAN_KEY_F || kind == SPAN_KEY_G || kind == SPAN_KEY_H;
}

static inline bool span_is_key(SpanKind kind) {
    return kind == SPAN_KEY || span_is_shift_key(kind);
}

/* Whether it is drawn on a coloured box. */
static inline bool span_is_boxed(SpanKind kind) {
    return span_is_key(kind) || kind == SPAN_DISPLAY;
}

#endif
