/* Reading files. Each is remembered, so that no output can overwrite it. */
#ifndef K67_INPUT_H
#define K67_INPUT_H

#include "asm/text/report.h"

enum { INPUT_LIMIT = 4 << 20 };

/* A descriptor, or -1 after reporting at `asker`. "-" is standard input. */
int input_open(const char *path, Place asker, Report *report);
void input_close(int descriptor);

/* Appends the whole file to `bytes`, refusing one above INPUT_LIMIT. */
bool input_read(const char *path, Buffer *bytes, Place asker, Report *report);

/* Counts the file at `path` as read, if there is one. */
void input_protect(const char *path);

/* Whether this process has read the file at `path`, under any name, and did not write it. */
bool input_is_protected(const char *path);

/* Notes that this process made the file at `path`, and so may read it and write it again. */
void input_note_own(const char *path);

#endif
