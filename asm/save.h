/* Writing a unit to a file whose extension chooses the form. */
#ifndef K67_SAVE_H
#define K67_SAVE_H

#include "asm/code/unit.h"

/* Writes source for .k67, and otherwise a card: a .c67 unless the extension is another format's.
   Warns of an extension that is no card's. Puts the names of the files in `names`, with `separator`
   between them; none for standard output. */
bool save_unit(Files *files, const Unit *unit, const char *path, Buffer *names,
               const char *separator, Report *report);

/* Marks the unit's card as the HP-97's. Warns unless `path`, where it will be saved, is a .hpp. */
void save_as_hp97(Unit *unit, const char *path, Report *report);

#endif
