/* Reading the author's prose into blocks. */
#ifndef K67_PROSE_H
#define K67_PROSE_H

#include "cardgen/document/document.h"

/* Carries over from one run of prose lines to the next. Set the first two fields. */
typedef struct {
    Document *document;
    Report *report;
    bool has_heading; /* of the first rank, under which a ## heading can stand */

    /* The last numbered item since a heading: as it is printed, and as it was typed. They differ in
       a list whose items are all typed as "1.". */
    int number, typed_number;
} Prose;

/* Takes the lines of prose from the unit's parts[first] on, and gives how many there were. */
int prose_add(Prose *prose, int first);

/* prose_table.c */

bool prose_is_between_bars(Word text);
bool prose_is_table_rule(Word text); /* such as |---|--:| */
void prose_add_table_line(Document *document, Table *table, Place place, Report *report);

#endif
