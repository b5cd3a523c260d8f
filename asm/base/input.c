/* Opening files on the disk. */
#include "asm/base/input.h"

#include "asm/base/path.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* A file is whatever its name leads to now, because an editor may have put a new one there.
   Standard input has no name, and is known by its inode. */
typedef struct KnownFile {
    const char *path;
    struct stat status;
    bool own; /* we wrote it */
} KnownFile;

static bool is_same_file(const struct stat *a, const struct stat *b) {
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

static KnownFile *find_known(const Inputs *inputs, const struct stat *status) {
    for (int i = inputs->known.count - 1; i >= 0; i--) {
        KnownFile *file = &inputs->known.items[i];
        struct stat now;
        if (stat(file->path, &now) == 0 ? is_same_file(&now, status)
                                        : is_same_file(&file->status, status))
            return file;
    }
    return NULL;
}

static KnownFile *remember(Inputs *inputs, const char *path, const struct stat *status) {
    KnownFile *file = find_known(inputs, status);
    if (!file) {
        file = ARRAY_ADD(&inputs->arena, inputs->known);
        *file = (KnownFile){.path = arena_copy(&inputs->arena, path), .status = *status};
    }
    return file;
}

static const KnownFile *known_at(const Inputs *inputs, const char *path) {
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode))
        return NULL;
    return find_known(inputs, &status);
}

bool input_is_protected(const Inputs *inputs, const char *path) {
    const KnownFile *file = known_at(inputs, path);
    return file && !file->own;
}

bool input_is_own(const Inputs *inputs, const char *path) {
    const KnownFile *file = known_at(inputs, path);
    return file && file->own;
}

void input_protect(Inputs *inputs, const char *path) {
    struct stat status;
    if (stat(path, &status) == 0)
        remember(inputs, path, &status);
}

void input_note_own(Inputs *inputs, const char *path) {
    struct stat status;
    if (stat(path, &status) == 0)
        remember(inputs, path, &status)->own = true;
}

int input_open(Inputs *inputs, const char *path, const char **cause) {
    int descriptor = path_is_standard(path) ? STDIN_FILENO : open(path, O_RDONLY);
    struct stat status;
    if (descriptor < 0 || fstat(descriptor, &status) != 0) {
        *cause = strerror(errno);
        return -1;
    }
    if (S_ISDIR(status.st_mode)) {
        *cause = "it is a folder, not a file";
        input_close(descriptor);
        return -1;
    }
    remember(inputs, path_is_standard(path) ? "" : path, &status);
    return descriptor;
}

void input_close(int descriptor) {
    if (descriptor != STDIN_FILENO)
        close(descriptor);
}
