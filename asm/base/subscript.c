/* The one piece of markup in titles, captions and comments. */
#include "asm/base/subscript.h"

#include <ctype.h>
#include <string.h>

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
        buffer_add(out, run.plain.text, (size_t)run.plain.length);
        buffer_add(out, run.lowered.text, (size_t)run.lowered.length);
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

char *subscript_caption(Arena *arena, const char *caption) {
    Buffer text = {0};
    for (const char *c = caption ? caption : ""; *c;) {
        int arrow = strncmp(c, "<->", 3) == 0                              ? 3
                    : strncmp(c, "->", 2) == 0 || strncmp(c, "<-", 2) == 0 ? 2
                                                                           : 0;
        if (arrow) {
            buffer_put(&text, arrow == 3 ? "↔" : *c == '-' ? "→" : "←");
            c += arrow;
        } else if (*c == '_' && text.length && is_alphanumeric(c[1])) {
            buffer_put(&text, "_{");
            while (is_alphanumeric(*++c))
                buffer_char(&text, *c);
            buffer_char(&text, '}');
        } else {
            buffer_char(&text, *c++);
        }
    }
    return buffer_move(&text, arena);
}
