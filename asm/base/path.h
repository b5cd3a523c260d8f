/* The parts of a file's name. */
#ifndef K67_PATH_H
#define K67_PATH_H

#include "asm/base/word.h"

/* Whether `path` is "-", which stands for standard input or output. */
bool path_is_standard(const char *path);

/* Whether what is written to `path` goes to standard output: "-", "/dev/stdout" and the like. */
bool path_is_standard_output(const char *path);

/* What messages call an input. */
const char *path_for_messages(const char *path);

/* For "a/b.txt" these are "b.txt", ".txt" and "b". */
const char *path_base(const char *path);
const char *path_extension(const char *path);
Word path_stem(const char *path);

bool path_has_extension(const char *path, const char *extension);
bool path_is_gzipped(const char *path);

/* The ".xml" of "a.xml" or "a.xml.gz". It is empty for "a" or "a.gz". */
Word path_inner_extension(const char *path);

/* `name`, taken as relative to the folder that holds `file`. */
char *path_beside(Arena *arena, const char *file, Word name);

/* `path` with no "." or empty parts, and with each ".." that follows a name taken out with it. */
char *path_tidy(Arena *arena, const char *path);

/* How to reach the existing file `target` from the folder that holds `file`. This alone looks at
   the disk. */
char *path_relative(Arena *arena, const char *file, const char *target);

#endif
