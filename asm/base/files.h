/* The one way in which library code reads and writes files. Its caller chooses between the disk
   (disk.h) and memory (memory_files.h), which serves unsaved text, scratch cards and the browser.
 */
#ifndef K67_FILES_H
#define K67_FILES_H

#include "asm/base/report.h"

enum { INPUT_LIMIT = 4 << 20, MOST_OUTPUTS = 2 /* the two sides of a card */ };

typedef struct {
    const char *path; /* on the disk, "-" is standard output */
    Buffer bytes;
} Output;

/* An implementation has this as its first member. */
typedef struct Files Files;
struct Files {
    /* Appends the file to `bytes`, and may stop once they pass INPUT_LIMIT. Gives NULL, or the
       reason why it could not. */
    const char *(*read)(Files *files, const char *path, Buffer *bytes);

    /* Writes all or none, and reports why not. NULL for files that are only to be read. */
    bool (*write)(Files *files, const Output *outputs, int count, Report *report);

    /* The one full name of an ordinary file, however `path` reaches it; NULL if there is none. */
    const char *(*full_name)(Files *files, Arena *arena, const char *path);
};

/* Appends the whole file to `bytes`, refusing one above INPUT_LIMIT. Reports at `asker`, if that
   has a path. */
bool files_read(Files *files, const char *path, Buffer *bytes, Place asker, Report *report);

/* Reports that `path` cannot be read, and is false. */
bool files_refuse(const char *path, const char *cause, Place asker, Report *report);

/* Writes all or none. Frees their bytes. */
bool files_write(Files *files, Output *outputs, int count, Report *report);

/* Whether `path` leads to an ordinary file. */
bool files_have(Files *files, const char *path);

#endif
