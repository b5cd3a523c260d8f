/* What the files of the HTML writer share. */
#ifndef K67_HTML_PARTS_H
#define K67_HTML_PARTS_H

#include "cardgen/document/document.h"

typedef struct {
    const char *tag, *class; /* the class may be NULL */
} HtmlElement;

/* Where a block is being written. */
typedef struct {
    Buffer *out;
    Arena *arena;
    const char *id_prefix; /* that keeps a fragment's ids apart from those of others */
} HtmlOutput;

/* `attributes` is finished markup, with a space before each. */
void html_put_element(const HtmlOutput *page, HtmlElement element, const char *attributes,
                      TextSpans spans);
void html_put_table(const HtmlOutput *page, const Table *unfolded);

/* For a span of plain text, the tag is NULL. */
HtmlElement html_span_element(SpanKind kind);

/* The <style> element. Only a whole page has a dark form, for a fragment must suit its host. */
void html_put_style(Buffer *out, bool is_fragment);

/* A <math> element. */
void mathml_put(Buffer *out, const Maths *maths);

#endif
