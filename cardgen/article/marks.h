/* The marks within a line of prose: **bold**, *italic*, `code`, [text](address) and [[keys]].
   A character that is not plainly such a mark stays as it was typed. */
#ifndef K67_MARKS_H
#define K67_MARKS_H

#include "cardgen/document/document.h"

/* Reads the lines of one paragraph, item, heading or cell. Set the first three fields. */
typedef struct {
    Document *document;
    Report *report;
    bool keys_only;          /* as in a formula, where a star multiplies */
    int openers[MARK_COUNT]; /* one more than the index of the span that may open each; or 0 */
} MarkReader;

/* Adds `place.mark` to `spans`. Emphasis and a link's text may have begun on an earlier line. */
void marks_read(MarkReader *reader, TextSpans *spans, Place place);

/* Takes a table's row up to its next bar, and that bar. One within `code` is the cell's own. */
Word marks_take_cell(Word *row);

#endif
