/* Files that stand in front of others to decide what may be written. */
#include "sim/script/write_guard.h"

static Files *files_behind(Files *guard) {
    return ((WriteGuard *)guard)->behind;
}

static const char *read_file(Files *guard, const char *path, Buffer *bytes) {
    Files *behind = files_behind(guard);
    return behind->read(behind, path, bytes);
}

static const char *full_name(Files *guard, Arena *arena, const char *path) {
    Files *behind = files_behind(guard);
    return behind->full_name(behind, arena, path);
}

bool write_guard_pass(Files *guard, const Output *outputs, int count, Report *report) {
    Files *behind = files_behind(guard);
    return behind->write(behind, outputs, count, report);
}

WriteGuard write_guard_new(Files *behind, bool (*write)(Files *files, const Output *outputs,
                                                        int count, Report *report)) {
    return (WriteGuard){.files = {.read = read_file, .write = write, .full_name = full_name},
                        .behind = behind};
}
