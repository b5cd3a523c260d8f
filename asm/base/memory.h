/* Allocation that cannot fail, arenas, and growable arrays. */
#ifndef K67_MEMORY_H
#define K67_MEMORY_H

#include <stdarg.h>
#include <stddef.h>

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))

/* These end the process with a message when memory runs out. `allocate` gives zeros. */
__attribute__((returns_nonnull)) void *allocate(size_t size);
__attribute__((returns_nonnull)) void *reallocate(void *block, size_t size);

/* Owns many blocks and frees them together. A zeroed Arena is empty. */
typedef struct {
    struct ArenaBlock *newest;
} Arena;

/* Gives zeros. */
__attribute__((returns_nonnull)) void *arena_allocate(Arena *arena, size_t size);

/* Each gives a string that the arena owns. A slice is the first `length` bytes of `text`. */
char *arena_slice(Arena *arena, const char *text, size_t length);
char *arena_copy(Arena *arena, const char *text);
__attribute__((format(printf, 2, 3))) char *arena_printf(Arena *arena, const char *format, ...);
__attribute__((format(printf, 2, 0))) char *arena_vprintf(Arena *arena, const char *format,
                                                          va_list arguments);

/* Leaves the arena empty, and fit to use again. */
void arena_free(Arena *arena);

/* An array that grows in an arena. A zeroed one is empty. */
#define ARRAY(Type)                                                                                \
    struct {                                                                                       \
        Type *items; /* NOLINT(bugprone-macro-parentheses) */                                      \
        int count;                                                                                 \
    }

/* Adds a zeroed item and gives its address. Earlier items may move. */
#define ARRAY_ADD(arena, array)                                                                    \
    ((array).items = arena_make_room(arena, (array).items, (array).count, sizeof *(array).items),  \
     &(array).items[(array).count++])

/* For ARRAY_ADD: gives `items`, or a copy of them, with a zeroed item after the first `count`. */
__attribute__((returns_nonnull)) void *arena_make_room(Arena *arena, void *items, int count,
                                                       size_t item_size);

#endif
