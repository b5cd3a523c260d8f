/* Reading files. */
#include "asm/text/input.h"

#include "asm/text/path.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* A file is whatever its name leads to now, for an editor may have put a new one there. Standard
   input has no name, and is known by its inode. */
typedef struct {
    const char *path;
    struct stat status;
    bool own;
} KnownFile;

static Arena known_arena;
static ARRAY(KnownFile) known;

static bool is_same_file(const struct stat *a, const struct stat *b) {
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

static KnownFile *find_known(const struct stat *status) {
    for (int i = known.count - 1; i >= 0; i--) {
        KnownFile *file = &known.items[i];
        struct stat now;
        if (stat(file->path, &now) == 0 ? is_same_file(&now, status)
                                        : is_same_file(&file->status, status))
            return file;
    }
    return NULL;
}

static KnownFile *remember(const char *path, const struct stat *status) {
    KnownFile *file = find_known(status);
    if (!file) {
        file = ARRAY_ADD(&known_arena, known);
        *file = (KnownFile){.path = arena_copy(&known_arena, path), .status = *status};
    }
    return file;
}

bool input_is_protected(const char *path) {
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode))
        return false;
    const KnownFile *file = find_known(&status);
    return file && !file->own;
}

void input_protect(const char *path) {
    struct stat status;
    if (stat(path, &status) == 0)
        remember(path, &status);
}

void input_note_own(const char *path) {
    struct stat status;
    if (stat(path, &status) == 0)
        remember(path, &status)->own = true;
}

static bool cannot_read(const char *path, const char *cause, Place asker, Report *report) {
    if (asker.path)
        return report_error(report, asker, "cannot read %s: %s", path, cause);
    return report_error(report, place_of_file(path_for_messages(path)), "cannot read: %s", cause);
}

int input_open(const char *path, Place asker, Report *report) {
    int descriptor = path_is_standard(path) ? STDIN_FILENO : open(path, O_RDONLY);
    struct stat status;
    if (descriptor < 0 || fstat(descriptor, &status) != 0) {
        cannot_read(path, strerror(errno), asker, report);
        return -1;
    }
    if (S_ISDIR(status.st_mode)) {
        cannot_read(path, "it is a folder, not a file", asker, report);
        input_close(descriptor);
        return -1;
    }
    remember(path_is_standard(path) ? "" : path, &status);
    return descriptor;
}

void input_close(int descriptor) {
    if (descriptor != STDIN_FILENO)
        close(descriptor);
}

bool input_read(const char *path, Buffer *bytes, Place asker, Report *report) {
    int descriptor = input_open(path, asker, report);
    if (descriptor < 0)
        return false;
    char chunk[16384];
    ssize_t length = 0;
    while (bytes->length <= INPUT_LIMIT && (length = read(descriptor, chunk, sizeof chunk)) > 0)
        buffer_add(bytes, chunk, (size_t)length);
    const char *cause = length < 0 ? strerror(errno) : "it is larger than the limit of 4 MiB";
    input_close(descriptor);
    return length == 0 || cannot_read(path, cause, asker, report);
}
