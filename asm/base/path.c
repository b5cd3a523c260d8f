/* The parts of a file's name. */
#include "asm/base/path.h"

#include "asm/base/buffer.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

bool path_is_standard(const char *path) {
    return strcmp(path, "-") == 0;
}

bool path_is_standard_output(const char *path) {
    return word_choice(word_of(path), "-|/dev/stdout|/dev/fd/1|/proc/self/fd/1") >= 0;
}

const char *path_for_messages(const char *path) {
    return path_is_standard(path) ? "<stdin>" : path;
}

const char *path_base(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

const char *path_extension(const char *path) {
    const char *point = strrchr(path_base(path), '.');
    return point ? point : path + strlen(path);
}

Word path_stem(const char *path) {
    return word_between(path_base(path), path_extension(path));
}

bool path_has_extension(const char *path, const char *extension) {
    return word_is(word_of(path_extension(path)), extension);
}

bool path_is_gzipped(const char *path) {
    return path_has_extension(path, ".gz");
}

Word path_inner_extension(const char *path) {
    const char *end = path_is_gzipped(path) ? path_extension(path) : path + strlen(path);
    for (const char *after = end; after > path_base(path); after--)
        if (after[-1] == '.')
            return word_between(after - 1, end);
    return word_between(end, end);
}

char *path_beside(Arena *arena, const char *file, Word name) {
    int folder = name.length && name.text[0] == '/' ? 0 : (int)(path_base(file) - file);
    return arena_printf(arena, "%.*s%.*s", folder, file, name.length, name.text);
}

char *path_tidy(Arena *arena, const char *path) {
    Buffer tidy = {0};
    /* The length of what ".." cannot remove: the root, or other "..". */
    size_t fixed = *path == '/';
    buffer_add(&tidy, path, fixed);
    for (const char *next = path; *next; next += strspn(next, "/")) {
        Word part = {next, (int)strcspn(next, "/")};
        next = word_end(part);
        if (word_is(part, "..") && tidy.length > fixed) {
            size_t folder = (size_t)(path_base(tidy.data) - tidy.data);
            buffer_truncate(&tidy, folder > fixed ? folder - 1 : fixed);
        } else if (part.length && !word_is(part, ".")) {
            if (tidy.length && tidy.data[tidy.length - 1] != '/')
                buffer_char(&tidy, '/');
            buffer_put_word(&tidy, part);
            if (word_is(part, ".."))
                fixed = tidy.length;
        }
    }
    return buffer_move(&tidy, arena);
}

char *path_relative(Arena *arena, const char *file, const char *target) {
    char folder[PATH_MAX], to[PATH_MAX];
    if (!realpath(path_beside(arena, file, word_of(".")), folder) || !realpath(target, to))
        return arena_copy(arena, target);
    const char *from = arena_printf(arena, "%s/", folder[1] ? folder : "");
    size_t shared = 0;
    for (size_t i = 0; from[i] && from[i] == to[i]; i++)
        if (from[i] == '/')
            shared = i + 1;
    Buffer way = {0};
    for (const char *c = from + shared; *c; c++)
        if (*c == '/')
            buffer_put(&way, "../");
    buffer_put(&way, to + shared);
    return buffer_move(&way, arena);
}
