/* Opening files on the disk. Each is remembered, so that no output can overwrite it. */
#ifndef K67_INPUT_H
#define K67_INPUT_H

#include "asm/base/files.h"

/* A zeroed one is empty. */
typedef struct {
    Arena arena;
    ARRAY(struct KnownFile) known;
} Inputs;

/* A descriptor; or -1, with the cause. "-" is standard input. */
int input_open(Inputs *inputs, const char *path, const char **cause);
void input_close(int descriptor);

/* Counts the file at `path` as read, if there is one. */
void input_protect(Inputs *inputs, const char *path);

/* Whether the file at `path` was read, under any name, and is not one that we wrote. */
bool input_is_protected(const Inputs *inputs, const char *path);

/* Notes that we made the file at `path`, and so may read it and write it again. */
void input_note_own(Inputs *inputs, const char *path);
bool input_is_own(const Inputs *inputs, const char *path);

#endif
