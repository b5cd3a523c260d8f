/* Writing a unit to a file whose extension chooses the form. */
#ifndef K67_SAVE_H
#define K67_SAVE_H

#include "asm/code/unit.h"

/* Writes source for .k67, and otherwise a card: a .c67 unless the extension is another format's.
   Puts the names of the files in `names`, parted by `separator`. */
bool save_unit(Files *files, const Unit *unit, const char *path, Buffer *names,
               const char *separator, Report *report);

#endif
