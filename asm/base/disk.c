/* The disk, as the commands give it to the library. */
#include "asm/base/disk.h"

#include "asm/base/output.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static const char *read_file(Files *files, const char *path, Buffer *bytes) {
    const char *cause = NULL;
    int descriptor = input_open(&((Disk *)files)->inputs, path, &cause);
    if (descriptor < 0)
        return cause;
    while (bytes->length <= INPUT_LIMIT) {
        char chunk[16384];
        ssize_t length = read(descriptor, chunk, sizeof chunk);
        if (length < 0)
            cause = strerror(errno);
        if (length <= 0)
            break;
        buffer_add(bytes, chunk, (size_t)length);
    }
    input_close(descriptor);
    return cause;
}

static bool write_files(Files *files, const Output *outputs, int count, Report *report) {
    return output_write(&((Disk *)files)->inputs, outputs, count, report);
}

static const char *full_name(Files *files, Arena *arena, const char *path) {
    (void)files;
    char resolved[PATH_MAX];
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode))
        return NULL;
    return arena_copy(arena, realpath(path, resolved) ? resolved : path);
}

Disk disk_new(void) {
    return (Disk){.files = {read_file, write_files, full_name}};
}

void disk_free(Disk *disk) {
    arena_free(&disk->inputs.arena);
    *disk = disk_new();
}
