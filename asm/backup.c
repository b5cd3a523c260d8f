/* Keeping a copy of any source that a command is about to replace. */
#include "asm/backup.h"

#include "asm/base/path.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

static const char *free_name(Files *files, Arena *arena, const char *path) {
    for (int number = 1;; number++) {
        const char *name = arena_printf(arena, "%s.~%d~", path, number);
        if (!files_have(files, name))
            return name;
    }
}

/* A file that is replaced keeps its permissions, so an empty one keeps the copy as private as the
   original. False if none was made. */
static bool make_empty_like(const char *original, const char *path) {
    struct stat status;
    if (stat(original, &status) != 0)
        return false;
    int descriptor = open(path, O_WRONLY | O_CREAT | O_EXCL, (status.st_mode & 0777) | S_IWUSR);
    return descriptor >= 0 && close(descriptor) == 0;
}

static bool write_copy(Files *files, const char *path, const Buffer *earlier, Report *report) {
    Arena arena = {0};
    Output copy = {free_name(files, &arena, path), *earlier};
    bool is_begun = make_empty_like(path, copy.path);
    bool is_written = files->write(files, &copy, 1, report);
    if (is_written)
        report_note(report, place_of_file(path), "what it held before is kept in %s", copy.path);
    else if (is_begun)
        unlink(copy.path);
    arena_free(&arena);
    return is_written;
}

/* The file is read through a disk of its own, or it would count as an input of the command. */
static bool back_up(const Output *output, Report *report) {
    Disk disk = disk_new();
    Buffer earlier = {0};
    bool is_safe = !files_have(&disk.files, output->path) ||
                   files_read(&disk.files, output->path, &earlier, (Place){0}, report);
    if (is_safe && earlier.length && !buffer_equals(&earlier, &output->bytes))
        is_safe = write_copy(&disk.files, output->path, &earlier, report);
    buffer_free(&earlier);
    disk_free(&disk);
    return is_safe;
}

/* The disk refuses to replace an input, which therefore needs no copy. */
static bool write_after_backup(Files *files, const Output *outputs, int count, Report *report) {
    const Inputs *inputs = ((BackupGuard *)files)->inputs;
    for (int i = 0; i < count; i++)
        if (path_has_extension(outputs[i].path, ".k67") &&
            !input_is_protected(inputs, outputs[i].path) && !back_up(&outputs[i], report))
            return false;
    return write_guard_pass(files, outputs, count, report);
}

BackupGuard backup_guard_new(Disk *disk) {
    return (BackupGuard){write_guard_new(&disk->files, write_after_backup), &disk->inputs};
}
