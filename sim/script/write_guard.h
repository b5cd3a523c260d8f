/* Files that stand in front of others to decide what may be written. Reading is not guarded. */
#ifndef K67_WRITE_GUARD_H
#define K67_WRITE_GUARD_H

#include "asm/base/files.h"

typedef struct {
    Files files;
    Files *behind;
} WriteGuard;

/* `write` gets the guard as its `files`. */
WriteGuard write_guard_new(Files *behind, bool (*write)(Files *files, const Output *outputs,
                                                        int count, Report *report));

/* For `write`, once it allows the outputs. */
bool write_guard_pass(Files *guard, const Output *outputs, int count, Report *report);

#endif
