/* Fuzz targets for what editors use. */
#ifndef K67_EDITOR_TARGETS_H
#define K67_EDITOR_TARGETS_H

#include "asm/base/buffer.h"

/* The bytes are the language server's input; and then each of their lines is a message. */
void fuzz_server(Buffer *bytes);

/* The bytes are a source, of which everything is asked, and the files that it includes. */
void fuzz_editor(Buffer *bytes);

#endif
