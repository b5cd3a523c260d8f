/* Allocation that cannot fail, arenas, and growable arrays. */
#include "asm/base/memory.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct ArenaBlock {
    struct ArenaBlock *older;
    max_align_t data[];
};

static void *checked(void *block) {
    if (!block) {
        fputs("error: out of memory\n", stderr);
        exit(EXIT_FAILURE);
    }
    return block;
}

void *allocate(size_t size) {
    return checked(calloc(1, size ? size : 1));
}

void *reallocate(void *block, size_t size) {
    return checked(realloc(block, size));
}

void *arena_allocate(Arena *arena, size_t size) {
    struct ArenaBlock *block = allocate(sizeof *block + size);
    block->older = arena->newest;
    arena->newest = block;
    return block->data;
}

char *arena_slice(Arena *arena, const char *text, size_t length) {
    return memcpy(arena_allocate(arena, length + 1), text, length);
}

char *arena_copy(Arena *arena, const char *text) {
    return arena_slice(arena, text, strlen(text));
}

char *arena_vprintf(Arena *arena, const char *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    size_t size = (size_t)vsnprintf(NULL, 0, format, again) + 1;
    va_end(again);
    char *text = arena_allocate(arena, size);
    vsnprintf(text, size, format, arguments);
    return text;
}

char *arena_printf(Arena *arena, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = arena_vprintf(arena, format, arguments);
    va_end(arguments);
    return text;
}

void arena_free(Arena *arena) {
    while (arena->newest) {
        struct ArenaBlock *older = arena->newest->older;
        free(arena->newest);
        arena->newest = older;
    }
}

/* The capacity is implied: an array is full whenever its count is a power of two. */
void *arena_make_room(Arena *arena, void *items, int count, size_t item_size) {
    size_t used = (size_t)count * item_size;
    if (count == 0)
        return arena_allocate(arena, item_size);
    if (count & (count - 1)) {
        memset((char *)items + used, 0, item_size);
        return items;
    }
    return memcpy(arena_allocate(arena, 2 * used), items, used);
}
