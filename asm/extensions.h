/* What an output's extension promises, and which command gives that. */
#ifndef K67_EXTENSIONS_H
#define K67_EXTENSIONS_H

#include "asm/base/report.h"

typedef enum {
    CONTENT_CARD,
    CONTENT_SOURCE,
    CONTENT_TEXT,
    CONTENT_MARKDOWN,
    CONTENT_HTML,
    CONTENT_PDF,
    CONTENT_SVG,
    CONTENT_PNG,
    CONTENT_UNKNOWN,
} Content;

/* For an extension without its point, such as "md". */
Content content_named(Word extension);

/* Warns if the file `path` now holds something else than its extension promises, and names the
   command that would give that. A name with no extension promises nothing. */
void extension_check(const char *path, Content written, Report *report);

#endif
