/* Fuzz targets for what articles read. */
#ifndef K67_ARTICLE_TARGETS_H
#define K67_ARTICLE_TARGETS_H

#include "asm/base/buffer.h"

/* The bytes are a source and the files that it names. Its article is written as text, Markdown
   and HTML, with columns that its length chooses. */
void fuzz_article(Buffer *bytes);

/* The bytes are a figure's file. */
void fuzz_picture(Buffer *bytes);

#endif
