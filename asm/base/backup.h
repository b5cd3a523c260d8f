/* Which files on the disk are kept when they are replaced, and under what name. */
#ifndef K67_BACKUP_H
#define K67_BACKUP_H

#include "asm/base/buffer.h"

/* Whether `path` is a .k67 file that holds something, and that differs from `bytes`. */
bool backup_is_needed(const char *path, const Buffer *bytes);

/* PATH.~1~, or the number after the highest that is there. */
const char *backup_name(Arena *arena, const char *path);

#endif
