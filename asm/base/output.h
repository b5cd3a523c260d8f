/* Writing files on the disk safely: all of them or none, and never over an input. */
#ifndef K67_OUTPUT_H
#define K67_OUTPUT_H

#include "asm/base/input.h"

/* False after reporting that `path` is an input. */
bool output_is_allowed(const Inputs *inputs, const char *path, Report *report);

/* Writes each to a temporary file, then renames them all. */
bool output_write(Inputs *inputs, const Output *outputs, int count, Report *report);

#endif
