/* One line of a key script: KEYS [~> PASSING]... [=> DISPLAY] [; description]. See
   docs/scripts.md. */
#ifndef K67_LINE_H
#define K67_LINE_H

#include "asm/base/report.h"
#include "sim/number/display.h"

enum { SCRIPT_LINE_LIMIT = 64 << 10 };

/* The parts are trimmed slices of `place.text`. */
typedef struct {
    Place place;
    Word action;      /* keys, or a directive; may be empty */
    Word passing;     /* each "~>" with the display after it; may be empty */
    Word expected;    /* its text is NULL if the line has no "=>" */
    Word description; /* of the last display that the line names */
    bool is_directive;
    bool is_whole; /* false for keys cut out of prose, or out of a plot's curve */
} ScriptLine;

/* Any text is a line: its words are judged only when it is played. */
ScriptLine script_line_split(Place place);

/* The display after the first "~>" of `*rest`, which loses both. It is empty for a bare arrow. */
Word script_take_passing(Word *rest);

/* As word_take(), but a directive's operand may be in quotes, which it loses. */
Word script_take_operand(Word *rest);

/* The line's place, with `mark` underlined. */
Place script_place(const ScriptLine *line, Word mark);

/* Whether the display is the expected one. Spacing is free, and a comma matches the point. */
bool script_display_is(Display display, Word expected);

#endif
