/* Files that replace nothing until the user has agreed. */
#ifndef K67_UI_GUARDED_FILES_H
#define K67_UI_GUARDED_FILES_H

#include "asm/base/files.h"

typedef struct {
    Files files;
    Files *behind;
    bool may_replace;
    Buffer
        refused; /* the names of the files that were in the way; nothing was written or reported */
} GuardedFiles;

GuardedFiles guarded_files_new(Files *behind);

#endif
