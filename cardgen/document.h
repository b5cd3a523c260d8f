/* The document model: what an article says, apart from how any format shows it. */
#ifndef K67_DOCUMENT_H
#define K67_DOCUMENT_H

#include "asm/code/unit.h"

typedef enum {
    SPAN_TEXT,
    SPAN_SUBSCRIPT,
    SPAN_SUPERSCRIPT,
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
    int link;         /* the step that it leads to, or 0 */
    int anchor;       /* the step that it is the number of, or 0 */
} Span;

typedef ARRAY(Span) Spans;

enum { MOST_COLUMNS = 12 };

typedef struct {
    Spans cells[MOST_COLUMNS];
    bool is_note;      /* its first cell runs across the table */
    bool starts_group; /* as a routine does */
} TableRow;

typedef enum { TABLE_PLAIN, TABLE_EXAMPLE, TABLE_LISTING, TABLE_COMPACT } TableKind;

typedef struct {
    TableKind kind;
    int example; /* which of the unit's examples, from 0, if it is one */
    int columns;
    bool wraps[MOST_COLUMNS];
    ARRAY(TableRow) rows; /* the first is the head */
} Grid;

#define MM_PER_PIXEL (25.4 / 96)

typedef struct {
    double width, height;
} Size;

typedef struct {
    const char *path;
    const char *bytes;
    size_t length;
    bool is_svg; /* else PNG */
    Size size;   /* in millimetres */
} Picture;

typedef enum {
    BLOCK_TITLE,
    BLOCK_SUBTITLE,
    BLOCK_HEADING,
    BLOCK_PARAGRAPH,
    BLOCK_ITEM, /* of a list */
    BLOCK_FORMULA,
    BLOCK_TABLE,
    BLOCK_CARD,   /* a picture of it; `table` has its captions, for formats with no pictures */
    BLOCK_FIGURE, /* `text` is its caption */
} BlockKind;

typedef struct {
    BlockKind kind;
    Spans text;
    Grid table;
    Picture picture;
} Block;

typedef enum { PAPER_A4, PAPER_LETTER } Paper;
typedef enum { CARD_WHITE, CARD_DARK } CardStyle;

/* What a caller that has graphics libraries can do better than the article's own code. */
typedef struct {
    /* Whether the picture can be drawn. Gives it a size, if it has none. */
    bool (*check_picture)(Picture *picture);

    /* The sticker as SVG whose letters are outlines, so that it needs no font. */
    void (*put_sticker)(Buffer *out, const Unit *unit, CardStyle style, Report *report);
} Graphics;

typedef struct {
    Arena arena;
    const Unit *unit;
    ARRAY(Block) blocks;
    bool is_fragment; /* to go into another page */
    Paper paper;
    CardStyle card_style;
    const char *path;         /* where it will be written */
    const char *calculator;   /* finished markup for the end of an HTML article; may be NULL */
    const Graphics *graphics; /* may be NULL */
} Document;

/* The block stays valid until the next is added. */
Block *document_add(Document *document, BlockKind kind);
Block *document_add_text(Document *document, BlockKind kind, const char *text);

/* Adds a table with its head. A head that ends in '~' is that of a column whose text may wrap. */
Grid *document_add_table(Document *document, TableKind kind, const char *const *heads, int columns);
TableRow *table_add_row(Document *document, Grid *table);

Span *spans_add(Arena *arena, Spans *spans, SpanKind kind, Word text);

/* Adds an author's text, in which V_{REF} has a subscript. */
void spans_add_text(Arena *arena, Spans *spans, Word text);

/* `caption` may be NULL. */
Spans spans_of_caption(Arena *arena, const char *caption);

/* Adds a key with a space before it if need be. `legend` is what it does at that moment. */
void spans_add_key(Arena *arena, Spans *spans, Key key, const char *legend);

/* Adds keys, one to a byte, showing each number as its digits. */
void spans_add_keys(Arena *arena, Spans *spans, const Buffer *keys);

/* The text alone, with a display's spaces squeezed. */
void span_put_plain(Buffer *out, const Span *span);
char *spans_plain(Arena *arena, Spans spans);

/* Whether a block that is not the first goes on with the list or the formulas before it. */
static inline bool block_continues(const Block *block) {
    return block[-1].kind == block->kind &&
           (block->kind == BLOCK_ITEM || block->kind == BLOCK_FORMULA);
}

#define SCRIPT_SCALE 0.72 /* of a subscript or superscript, against the text */

static inline bool span_is_script(SpanKind kind) {
    return kind == SPAN_SUBSCRIPT || kind == SPAN_SUPERSCRIPT;
}

/* How far the span is above the baseline, in ems of the text. */
static inline double script_rise(SpanKind kind) {
    return kind == SPAN_SUBSCRIPT ? -0.14 : kind == SPAN_SUPERSCRIPT ? 0.36 : 0;
}

static inline bool span_is_key(SpanKind kind) {
    return kind >= SPAN_KEY;
}

#endif
