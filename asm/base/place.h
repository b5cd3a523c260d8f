/* Where something stands in a file, and an edit to a file. */
#ifndef K67_PLACE_H
#define K67_PLACE_H

#include "asm/base/lines.h"

/* A file, a line of it, or part of a line. If a field is zero, so are all those after it. */
typedef struct {
    const char *path;
    int line;
    Word text; /* the whole line */
    Word mark; /* the part of it that is meant */
} Place;

Place place_of_file(const char *path);

/* `mark` is a slice of `text->all`. */
Place place_in_text(const Text *text, Word mark);

bool places_share_line(Place a, Place b);

/* A point in a Text: its line, from 1, and the bytes before it on that line. */
typedef struct {
    int line, offset;
} Position;

/* Of the mark, or of the whole line if there is none. */
Position place_start(Place place);
Position place_end(Place place);

/* Replaces what lies from `from` up to `to` with `text`. */
typedef struct {
    const char *path;
    Position from, to;
    const char *text;
} Edit;

Edit edit_replacing(Place place, const char *text);

#endif
