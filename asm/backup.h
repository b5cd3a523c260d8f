/* Keeping an author's source when one made from a card or a listing is to replace it. */
#ifndef K67_BACKUP_H
#define K67_BACKUP_H

#include "asm/base/files.h"

/* If the output would replace a source on the disk whose names, comments or other writing it lacks,
   copies that source to PATH.~1~ or the next free number, with a note. False after reporting that
   the copy could not be made. */
bool backup_source(const Output *output, Report *report);

#endif
