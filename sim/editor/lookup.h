/* What lies at a position in the analysed file. */
#ifndef K67_LOOKUP_H
#define K67_LOOKUP_H

#include "sim/editor/editor.h"

enum { MOST_MNEMONIC_WORDS = 2 }; /* "STO +", with no shift key */

/* Empty past the end. */
Word lookup_line(const Analysis *analysis, int line);

/* Whether `position` is on the place's mark, or just after it. */
bool lookup_is_on(const Analysis *analysis, Place place, Position position);

/* The first step that the words there give, or NO_STEP. */
int lookup_step(const Analysis *analysis, Position position);

/* The example or plot that has this line inside it, or NULL. */
const Part *lookup_block(const Analysis *analysis, int line);

/* The place of a whole line. The analysis must have a unit. */
Place lookup_line_place(const Analysis *analysis, int line);

#endif
