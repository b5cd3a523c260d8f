/* What the fuzz targets share. */
#ifndef K67_FUZZ_HARNESS_H
#define K67_FUZZ_HARNESS_H

#include "asm/base/memory_files.h"
#include "asm/load.h"

/* Aborts unless the condition holds. Unlike assert, NDEBUG does not turn it off. */
void require(bool condition);

/* Requires that every message is safe to print, and clears the report. */
void require_printable(Report *report);

/* input: first file { FORM FEED, name, newline, another file }
   Leaves the first file in `bytes` and gives the others, for .include, .figure and .card to find.
 */
MemoryFiles split_off_files(Buffer *bytes);

/* Frees `bytes`. Gives NULL only if an error was reported: a program that is too long is given. */
Unit *load_fuzzed(const char *path, Buffer *bytes, Files *files, LoadOptions options);

#endif
