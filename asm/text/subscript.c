/* The one piece of markup in titles, captions and comments. */
#include "asm/text/subscript.h"

#include "asm/text/buffer.h"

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

char *subscript_flatten(Arena *arena, const char *text) {
    Buffer flat = {0};
    for (Word rest = word_of(text); rest.length;) {
        SubscriptRun run = subscript_take(&rest);
        buffer_add(&flat, run.plain.text, (size_t)run.plain.length);
        buffer_add(&flat, run.lowered.text, (size_t)run.lowered.length);
    }
    return buffer_move(&flat, arena);
}
