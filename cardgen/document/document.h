/* The document model: what an article says, apart from how any format shows it. */
#ifndef K67_DOCUMENT_H
#define K67_DOCUMENT_H

#include "asm/code/unit.h"
#include "cardgen/document/maths.h"
#include "cardgen/document/spans.h"

enum { MOST_COLUMNS = 12 };

typedef struct {
    TextSpans cells[MOST_COLUMNS];
    bool is_note;      /* its first cell runs across the table */
    bool starts_group; /* as a routine does */
} TableRow;

typedef enum { TABLE_PLAIN, TABLE_EXAMPLE, TABLE_LISTING, TABLE_COMPACT } TableKind;

/* Of text in a cell, or against the point that it is drawn at. */
typedef enum { ALIGN_LEFT, ALIGN_CENTRE, ALIGN_RIGHT } TextAlignment;

typedef struct {
    TableKind kind;
    int example; /* which of the unit's examples, from 0, if it is one */
    int across;  /* of a compact table: how many runs of its rows stand side by side */
    int columns;
    bool wraps[MOST_COLUMNS];
    TextAlignment alignments[MOST_COLUMNS];
    ARRAY(TableRow) rows; /* the first is the head */
} Table;

typedef struct {
    const char *head;
    bool wraps;
} TableColumn;

#define MM_PER_INCH 25.4
#define PIXELS_PER_INCH 96 /* as in CSS */
#define MM_PER_PIXEL (MM_PER_INCH / PIXELS_PER_INCH)

typedef struct {
    double width, height;
} Size;

typedef struct {
    const char *path;
    const char *bytes;
    size_t length;
    bool is_svg;        /* else PNG */
    Size size;          /* in millimetres */
    bool has_true_size; /* the file gives it as a length, and not in pixels alone */
} Picture;

enum { MOST_CURVES = 6, MOST_POINTS = 1001 /* of a curve */ };

typedef struct {
    TextSpans title;
    bool is_logarithmic;
} Axis;

typedef struct {
    TextSpans name;
    double *values; /* one for each point; NAN leaves a gap */
} Curve;

typedef struct {
    Axis x, y;
    ARRAY(double) points; /* along x */
    ARRAY(Curve) curves;
} Plot;

typedef enum {
    BLOCK_TITLE,
    BLOCK_SUBTITLE,
    BLOCK_BYLINE,
    BLOCK_HEADING,
    BLOCK_SUBHEADING,
    BLOCK_PARAGRAPH,
    BLOCK_ITEM, /* of a list */
    BLOCK_FORMULA,
    BLOCK_TABLE,
    BLOCK_CARD,   /* a picture of it; `table` has its captions, for formats with no pictures */
    BLOCK_FIGURE, /* `text` is its caption */
    BLOCK_PLOT,   /* `text` is its caption; `table` has its numbers, for formats with no pictures */
} BlockKind;

typedef struct {
    BlockKind kind;
    TextSpans text;
    int number;  /* of an item in a numbered list; else 0 */
    Maths maths; /* of a formula; it has no parts if the formula stays as typed */
    Table table;
    Picture picture;
    const Plot *plot;
} DocumentBlock;

typedef enum { PAPER_A4, PAPER_LETTER } Paper;
typedef enum { CARD_WHITE, CARD_DARK } CardStyle;

/* What a caller that has graphics libraries can do better than the article's own code. */
typedef struct {
    /* Whether the picture can be drawn. Gives it a size, if it has none. */
    bool (*check_picture)(Picture *picture);

    /* The sticker as SVG whose letters are outlines, so that it needs no font. False if the fonts
       here lack any of them. */
    bool (*put_sticker)(Buffer *out, const Unit *unit, CardStyle style, Report *report);
} Graphics;

typedef struct {
    Arena arena;
    const Unit *unit;
    ARRAY(DocumentBlock) blocks;
    bool is_fragment; /* to go into another page */
    Paper paper;
    CardStyle card_style;
    const char *path;         /* where it will be written */
    const char *calculator;   /* finished markup for the end of an HTML article; may be NULL */
    const Graphics *graphics; /* may be NULL */
} Document;

/* The block stays valid until the next is added. */
DocumentBlock *document_add(Document *document, BlockKind kind);
DocumentBlock *document_add_text(Document *document, BlockKind kind, const char *text);

/* Adds a table with its head. The table stays valid until the next block is added. */
Table *document_add_table(Document *document, TableKind kind, const TableColumn *columns,
                          int count);

/* The row stays valid until the next is added. */
TableRow *table_add_row(Document *document, Table *table);

/* The table as a format with no pages shows it: a compact one has its runs of rows side by side. */
Table table_folded(Arena *arena, const Table *table);

/* Whether blocks[index] goes on with the list or the formulas before it. False if there is no such
 * block. */
bool document_continues(const Document *document, int index);

/* In millimetres. */
Size paper_size(Paper paper);

#endif
