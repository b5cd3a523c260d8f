/* Files that replace nothing until the user has agreed. */
#ifndef K67_UI_GUARDED_FILES_H
#define K67_UI_GUARDED_FILES_H

#include "asm/base/input.h"
#include "sim/script/write_guard.h"

typedef struct {
    WriteGuard guard;
    const Inputs *inputs; /* the disk refuses to replace these, so nobody is asked about them */
    bool may_replace;
    /* The names of the files that were in the way; nothing was written or reported. */
    Buffer refused;
} GuardedFiles;

GuardedFiles guarded_files_new(Files *behind, const Inputs *inputs);

#endif
