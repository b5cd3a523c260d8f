/* The three things that k67card makes: an article, stickers, and a card file. */
#ifndef K67_PUBLISH_H
#define K67_PUBLISH_H

#include "asm/extensions.h"
#include "cardgen/article/article.h"

typedef struct {
    const char *output;   /* "-" is standard output */
    Content content;      /* the format */
    bool allows_any_name; /* with no warning that its extension promises something else */
    ArticleOptions article;
    bool is_static; /* an HTML article has no calculator */
    Paper paper;
    CardStyle style;
    bool sheet; /* even for one sticker */
} Publication;

/* Each writes nothing if anything is wrong. */
void publish_article(const Publication *publication, Loader loader, Paths paths);
void publish_card(const Publication *publication, Loader loader, Paths paths);

/* It overwrites `paths`, as it pairs the sides of cards. */
void publish_stickers(const Publication *publication, Loader loader, const char **paths, int count);

#endif
