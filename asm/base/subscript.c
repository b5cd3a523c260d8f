/* The one piece of markup in titles, captions and comments. */
#include "asm/base/subscript.h"

#include <ctype.h>
#include <string.h>

/* run = TEXT ["_{" TEXT "}"] */
SubscriptRun subscript_take(Word *rest) {
    const char *end = word_end(*rest), *open = NULL;
    SubscriptRun run = {.plain = *rest, .lowered = {end, 0}};
    for (const char *c = rest->text; c < end; c++) {
        if (*c == '_' && c + 1 < end && c[1] == '{')
            open = c;
        if (*c == '}' && open && c > open + 2) {
            run = (SubscriptRun){word_between(rest->text, open), word_between(open + 2, c)};
            *rest = word_between(c + 1, end);
            return run;
        }
    }
    *rest = run.lowered;
    return run;
}

void subscript_put_flat(Buffer *out, Word text) {
    while (text.length) {
        SubscriptRun run = subscript_take(&text);
        buffer_put_word(out, run.plain);
        buffer_put_word(out, run.lowered);
    }
}

char *subscript_flatten(Arena *arena, const char *text) {
    Buffer flat = {0};
    subscript_put_flat(&flat, word_of(text));
    return buffer_move(&flat, arena);
}

static bool is_alphanumeric(char c) {
    return !(c & 0x80) && isalnum((unsigned char)c);
}

typedef struct {
    const char *typed, *arrow;
} Arrow;

/* The arrow that `text` begins with, or NULL. */
static const Arrow *leading_arrow(const char *text) {
    static const Arrow ARROWS[] = {{"<->", "↔"}, {"->", "→"}, {"<-", "←"}};
    for (int i = 0; i < COUNT_OF(ARROWS); i++)
        if (strncmp(text, ARROWS[i].typed, strlen(ARROWS[i].typed)) == 0)
            return &ARROWS[i];
    return NULL;
}

char *subscript_caption(Arena *arena, const char *caption) {
    Buffer text = {0};
    for (const char *c = caption ? caption : ""; *c;) {
        const Arrow *arrow = leading_arrow(c);
        if (arrow) {
            buffer_put(&text, arrow->arrow);
            c += strlen(arrow->typed);
        } else if (*c == '_' && text.length && is_alphanumeric(c[1])) {
            buffer_put(&text, "_{");
            for (c++; is_alphanumeric(*c); c++)
                buffer_char(&text, *c);
            buffer_char(&text, '}');
        } else {
            buffer_char(&text, *c++);
        }
    }
    return buffer_move(&text, arena);
}
