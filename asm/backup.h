/* Keeping an author's source when one made from a card or a listing is to replace it. */
#ifndef K67_BACKUP_H
#define K67_BACKUP_H

#include "asm/code/unit.h"

/* If the file at `path` on the disk is source with names, prose or anything else that the form of
   `replacement` cannot hold, copies it to PATH.~1~ or the next free number, with a note. False
   after reporting that the copy could not be made. */
bool backup_source(const char *path, const Unit *replacement, Report *report);

#endif
