/* The one way in which library code reads and writes files. */
#include "asm/base/files.h"

#include "asm/base/path.h"

#include <assert.h>

bool files_refuse(const char *path, const char *cause, Place asker, Report *report) {
    if (asker.path)
        return report_error(report, asker, "cannot read %s: %s", path, cause);
    return report_error(report, place_of_file(path_for_messages(path)), "cannot read: %s", cause);
}

bool files_read(Files *files, const char *path, Buffer *bytes, Place asker, Report *report) {
    const char *cause = files->read(files, path, bytes);
    if (!cause && bytes->length > INPUT_LIMIT)
        cause = "it is larger than the limit of 4 MiB";
    return !cause || files_refuse(path, cause, asker, report);
}

bool files_write(Files *files, Output *outputs, int count, Report *report) {
    assert(files->write && count >= 1 && count <= MOST_OUTPUTS);
    bool written = files->write(files, outputs, count, report);
    for (int i = 0; i < count; i++)
        buffer_free(&outputs[i].bytes);
    return written;
}

bool files_have(Files *files, const char *path) {
    Arena arena = {0};
    bool found = files->full_name(files, &arena, path);
    arena_free(&arena);
    return found;
}
