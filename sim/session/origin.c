/* Where the program in memory came from. */
#include "sim/session/origin.h"

#include <stdlib.h>

Paths paths_copy(Arena *arena, Paths paths) {
    ARRAY(const char *) copies = {0};
    for (int i = 0; i < paths.count; i++)
        *ARRAY_ADD(arena, copies) = arena_copy(arena, paths.paths[i]);
    return (Paths){copies.items, copies.count};
}

Origin *origin_new(Unit *unit, Paths paths) {
    Origin *origin = allocate(sizeof *origin);
    origin->unit = unit;
    origin->owned = unit;
    origin->paths = paths_copy(&origin->arena, paths);
    return origin_share(origin);
}

Origin *origin_share(Origin *origin) {
    if (origin)
        origin->shares++;
    return origin;
}

void origin_release(Origin *origin) {
    if (!origin)
        return;
    origin->shares--;
    if (origin->shares)
        return;
    unit_free(origin->owned);
    arena_free(&origin->arena);
    free(origin);
}
