/* Running the grammar over a file. */
#ifndef K67_PARSE_H
#define K67_PARSE_H

#include "asm/source/tree.h"

/* `names` is the unit whose names decide what the words of a step are. If it is NULL, this is the
   first reading, and only definitions, includes and blocks are in the tree. A line with a syntax
   error is left out, and reported unless `report` is NULL. */
Tree parse_file(const Text *text, Arena *arena, const Unit *names, Report *report);

#endif
