/* Files that are kept in memory, perhaps in front of others. */
#ifndef K67_MEMORY_FILES_H
#define K67_MEMORY_FILES_H

#include "asm/base/files.h"

typedef struct {
    const char *path; /* tidied by path_tidy() */
    Buffer bytes;
} MemoryFile;

typedef struct {
    Files files;
    Files *behind; /* read for what is not here, and never written; may be NULL */
    Arena arena;
    ARRAY(MemoryFile) kept;
} MemoryFiles;

MemoryFiles memory_files_new(Files *behind);
void memory_files_free(MemoryFiles *memory);

/* Keeps a copy of the bytes, in place of any earlier ones. */
void memory_files_put(MemoryFiles *memory, const char *path, const char *bytes, size_t length);

#endif
