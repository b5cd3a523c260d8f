/* A diagnostic, and the text that shows one to a person. */
#ifndef K67_DIAGNOSTIC_H
#define K67_DIAGNOSTIC_H

#include "asm/base/place.h"

/* -Werror turns only warnings into errors. */
typedef enum { SEVERITY_HINT, SEVERITY_NOTE, SEVERITY_WARNING, SEVERITY_ERROR } Severity;

typedef struct {
    Severity severity;
    const char *name; /* by which -Wno- and .allow turn it off; or NULL */
    Place place;
    const char *message; /* has no control characters */
    ARRAY(Edit) edits;   /* all of them together mend it; often there are none */
} Diagnostic;

const char *severity_name(Severity severity);

/* "file:line:column: error: cause", with no newline. */
void diagnostic_put_headline(Buffer *out, const Diagnostic *diagnostic);

/* The line, and a caret under it; nothing if the place has no mark. */
void diagnostic_put_excerpt(Buffer *out, const Diagnostic *diagnostic);

/* "file:line:column: ", or as much of that as the place has. */
void diagnostic_put_place(Buffer *out, Place place);

#endif
