/* Which files on the disk are kept when they are replaced, and under what name. */
#include "asm/base/backup.h"

#include "asm/base/path.h"

#include <dirent.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

/* False for a file that cannot be read. */
static bool holds(const char *path, const Buffer *bytes) {
    FILE *file = fopen(path, "rb");
    if (!file)
        return false;
    size_t same = 0;
    while (same < bytes->length && getc(file) == (unsigned char)bytes->data[same])
        same++;
    bool is_same = same == bytes->length && getc(file) == EOF;
    fclose(file);
    return is_same;
}

bool backup_is_needed(const char *path, const Buffer *bytes) {
    struct stat status;
    return path_has_extension(path, ".k67") && stat(path, &status) == 0 && status.st_size &&
           !holds(path, bytes);
}

/* The N of a name that is `prefix`, N and "~"; or 0. */
static int64_t number_in(const char *name, const char *prefix) {
    size_t length = strlen(name), start = strlen(prefix);
    int64_t number;
    bool is_backup = length > start && strncmp(name, prefix, start) == 0 &&
                     name[length - 1] == '~' &&
                     word_to_number(word_between(name + start, name + length - 1), 10, &number);
    return is_backup ? number : 0;
}

static int64_t highest_number(Arena *arena, const char *path) {
    const char *prefix = arena_printf(arena, "%s.~", path_base(path));
    DIR *folder = opendir(path_beside(arena, path, word_of(".")));
    if (!folder)
        return 0;
    int64_t highest = 0;
    for (const struct dirent *entry = readdir(folder); entry; entry = readdir(folder)) {
        int64_t number = number_in(entry->d_name, prefix);
        highest = number > highest ? number : highest;
    }
    closedir(folder);
    return highest;
}

/* Each name is tried as well, for a folder may let us write in it but not list it. */
const char *backup_name(Arena *arena, const char *path) {
    for (int64_t number = highest_number(arena, path) + 1;; number++) {
        const char *name = arena_printf(arena, "%s.~%" PRId64 "~", path, number);
        struct stat status;
        if (lstat(name, &status) != 0)
            return name;
    }
}
