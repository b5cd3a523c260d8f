/* The instruction table, for people to read. */
#ifndef K67_REFERENCE_H
#define K67_REFERENCE_H

#include "asm/base/buffer.h"

/* A row for each of the 256 codes, in columns. */
void reference_write(Buffer *out);

#endif
