/* The three things that k67card makes: an article, labels, and a card file. */
#ifndef K67_PUBLISH_H
#define K67_PUBLISH_H

#include "cardgen/article/article.h"
#include "cardgen/print/canvas.h"
#include "cardgen/writers/writers.h"

typedef struct {
    const char *output; /* "-" is standard output */
    ArticleOptions article;
    Paper paper;
    CardStyle style;
    bool sheet; /* even for one label */
} Publication;

/* Each writes nothing if anything is wrong. */
void publish_article(const Publication *publication, Writer *writer, Loader loader, Paths paths);
void publish_stickers(const Publication *publication, CanvasKind kind, Loader loader,
                      const char **paths, int count);
void publish_card(const Publication *publication, Loader loader, Paths paths);

#endif
