/* Keeping a copy of any source that a command is about to replace. */
#ifndef K67_BACKUP_H
#define K67_BACKUP_H

#include "asm/base/disk.h"
#include "asm/base/write_guard.h"

typedef struct {
    WriteGuard guard;
    const Inputs *inputs;
} BackupGuard;

/* Writes to `disk`. A .k67 file that would change is first copied to PATH.~1~ or the next free
   number, with a note, and nothing is written if that fails. */
BackupGuard backup_guard_new(Disk *disk);

#endif
