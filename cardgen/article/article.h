/* Making a unit's article as a document. See docs/articles.md. */
#ifndef K67_ARTICLE_H
#define K67_ARTICLE_H

#include "asm/load.h"
#include "cardgen/document/document.h"

typedef enum {
    SECTION_ALL,
    SECTION_CARD,
    SECTION_PROSE,
    SECTION_EXAMPLES,
    SECTION_LISTING,
    SECTION_REGISTERS,
    SECTION_CALCULATOR, /* which has no blocks */
} ArticleSection;

typedef struct {
    ArticleSection section;
    bool keys, keycodes, stack; /* more columns in the listing */
    bool hp97, compact;
    uint64_t max_steps;
} ArticleOptions;

/* Fills in the blocks of a document whose other fields are set. Plays the examples and plots, and
   reports any that fails. Cards that they write stay in memory. */
void article_build(Document *document, const ArticleOptions *options, Loader loader);

/* The sections, for article.c. `index` counts the examples from 0. */

void article_add_example(Document *document, const Part *example, int index, uint64_t max_steps,
                         Loader loader);
void article_add_plot(Document *document, const Part *part, const char *caption, uint64_t max_steps,
                      Loader loader);
void article_add_listing(Document *document, const ArticleOptions *options);
void article_add_registers(Document *document);

#endif
