/* Fuzz targets for what articles read. */
#ifndef K67_ARTICLE_TARGETS_H
#define K67_ARTICLE_TARGETS_H

#include "asm/base/buffer.h"

/* The bytes are a source, whose article is written as text, Markdown and HTML. */
void fuzz_article(Buffer *bytes);

/* The bytes are a figure's file. */
void fuzz_picture(Buffer *bytes);

#endif
