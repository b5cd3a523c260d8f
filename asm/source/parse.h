/* Running the grammar over a file. */
#ifndef K67_PARSE_H
#define K67_PARSE_H

#include "asm/source/tree.h"

/* With no `names`, only the definitions and includes are sure to be in the tree. With no `report`,
   nothing is said of errors. */
Tree parse_file(const Text *text, Arena *arena, const Unit *names, Report *report);

#endif
