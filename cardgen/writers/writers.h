/* A writer for each of an article's formats. */
#ifndef K67_WRITERS_H
#define K67_WRITERS_H

#include "cardgen/document/document.h"

/* Appends the whole document to `out`. It reports only what goes wrong in drawing. */
typedef void Writer(Buffer *out, const Document *document, Report *report);

Writer write_text, write_markdown, write_html;

#endif
