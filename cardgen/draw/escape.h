/* Putting text and bytes into HTML and SVG. */
#ifndef K67_ESCAPE_H
#define K67_ESCAPE_H

#include "asm/base/buffer.h"

/* Appends `text` with the characters that XML and HTML treat specially escaped. */
void xml_escape(Buffer *out, const char *text);

void base64_put(Buffer *out, const void *bytes, size_t length);

#endif
