/* What an editor asks of a source. The language server and the workbench both ask here.

       Analysis *analysis = analysis_new(files, "a.k67");
       analysis_play_examples(analysis);
       ... analysis->report.diagnostics, editor_hover(analysis, position) ...
       analysis_free(analysis);

   Nothing is ever written. Every answer belongs to the analysis or to the arena given, and works in
   a file with errors too. Positions are in the analysed file. */
#ifndef K67_EDITOR_H
#define K67_EDITOR_H

#include "asm/load.h"

typedef struct {
    const char *path;
    Files *files;
    Unit *unit;    /* NULL only if the file cannot be read */
    Report report; /* errors, warnings and notes, in included files too */

    /* Private. */
    bool has_hints;
    struct StackView *stack;         /* made when first needed */
    ARRAY(struct RawFile) raw_files; /* the same */
    Arena arena;
} Analysis;

/* `files` must outlive the analysis. */
Analysis *analysis_new(Files *files, const char *path);
void analysis_free(Analysis *analysis);

/* Adds the ways to save steps to the report, each with its edits; only the first time. */
void analysis_add_hints(Analysis *analysis);

/* ---- examples.c ---- */

typedef enum { EXAMPLE_PASSED, EXAMPLE_FAILED, EXAMPLE_CUT_SHORT } ExampleOutcome;

typedef struct {
    const Part *example;
    ExampleOutcome outcome;
} ExampleResult;

typedef ARRAY(ExampleResult) ExampleResults;

/* Adds each failed expectation to the report. A long run is cut short, with a warning. No example
   is played unless the unit is sound. */
ExampleResults analysis_play_examples(Analysis *analysis);

/* ---- points.c ---- */

/* A point as editors count: lines from 0, and UTF-16 units in the line as the file has it, with any
   marks that decoding drops. */
typedef struct {
    int line, column;
} EditorPoint;

/* How many of an editor's columns a code point takes. */
static inline int editor_columns_of(uint32_t point) {
    return point > UINT16_MAX ? 2 : 1;
}

/* `path` is that of a place: the analysed file's, or another that it reads. */
EditorPoint editor_point(Analysis *analysis, const char *path, Position position);

/* In the analysed file. A point past the end of its line is that end. */
Position editor_position(Analysis *analysis, EditorPoint point);

/* ---- outline.c ---- */

typedef struct {
    int line, first_step, steps;
} LineSteps;

typedef ARRAY(LineSteps) Margin;

/* The lines that give steps, in order. */
Margin editor_margin(const Analysis *analysis, Arena *arena);

/* Negative for a program that is too long. */
int editor_steps_left(const Analysis *analysis);

typedef struct {
    const char *name, *detail; /* "LBL divide" and "12 steps"; or an example's title */
    bool is_routine;
    Place place;
    Position end; /* of its last step, or of its .end */
} OutlineEntry;

typedef ARRAY(OutlineEntry) Outline;

/* The routines, examples and plots of the analysed file, in its order. */
Outline editor_outline(const Analysis *analysis, Arena *arena);

/* ---- highlights.c ---- */

typedef enum {
    HIGHLIGHT_COMMENT,
    HIGHLIGHT_PROSE,
    HIGHLIGHT_DIRECTIVE,
    HIGHLIGHT_TEXT, /* a title, a caption, or an expected display */
    HIGHLIGHT_STEP,
    HIGHLIGHT_FLOW, /* a label, a jump, a test or a stop */
    HIGHLIGHT_NUMBER,
    HIGHLIGHT_NAME,
} HighlightKind;

typedef struct {
    HighlightKind kind;
    Place place;
} Highlight;

typedef ARRAY(Highlight) Highlights;

/* In order, and none overlaps another. A line that the grammar refused has none. */
Highlights editor_highlights(const Analysis *analysis, Arena *arena);

/* ---- hover.c ---- */

typedef struct {
    Place place;
    const char *text; /* plain lines; NULL if there is nothing to say */
} Hover;

/* About the name, step, formula or directive there. */
Hover editor_hover(Analysis *analysis, Arena *arena, Position position);

/* ---- completion.c ---- */

typedef enum {
    COMPLETION_STEP,
    COMPLETION_DIRECTIVE,
    COMPLETION_NAME,
    COMPLETION_FUNCTION,
    COMPLETION_WORD
} CompletionKind;

typedef struct {
    CompletionKind kind;
    const char *text, *detail;
} Completion;

typedef struct {
    Position from;             /* each replaces what lies from here to the cursor */
    ARRAY(Completion) choices; /* all that may stand there; the editor filters them */
} Completions;

Completions editor_complete(const Analysis *analysis, Arena *arena, Position position);

/* ---- mentions.c ---- */

typedef ARRAY(Place) Places;

/* Where a name is written. */
typedef struct {
    const Name *name; /* NULL for none */
    Place place;
} Mention;

Mention editor_mention_at(const Analysis *analysis, Arena *arena, Position position);

/* The definition, and then every use, in examples too. */
Places editor_mentions(const Analysis *analysis, Arena *arena, const Name *name);

/* Where the name there is defined, or where the jump there lands. Its path is NULL for neither. */
Place editor_definition(const Analysis *analysis, Arena *arena, Position position);

/* ---- rename.c ---- */

/* Why writing `new_name` at every mention would spoil the program or an example, or would miss a
   use that an error hides; or NULL. */
const char *editor_rename_objection(const Analysis *analysis, Arena *arena, const Name *name,
                                    const char *new_name);

#endif
