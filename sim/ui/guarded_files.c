/* Files that replace nothing until the user has agreed. */
#include "sim/ui/guarded_files.h"

static const char *read_file(Files *files, const char *path, Buffer *bytes) {
    Files *behind = ((GuardedFiles *)files)->behind;
    return behind->read(behind, path, bytes);
}

static bool would_replace_input(const GuardedFiles *guard, const Output *outputs, int count) {
    for (int i = 0; i < count; i++)
        if (input_is_protected(guard->inputs, outputs[i].path))
            return true;
    return false;
}

static bool write_files(Files *files, const Output *outputs, int count, Report *report) {
    GuardedFiles *guard = (GuardedFiles *)files;
    bool must_ask = !guard->may_replace && !would_replace_input(guard, outputs, count);
    for (int i = 0; i < count && must_ask; i++) {
        if (files_have(guard->behind, outputs[i].path)) {
            buffer_separate(&guard->refused, " and ");
            buffer_put(&guard->refused, outputs[i].path);
        }
    }
    return !guard->refused.length && guard->behind->write(guard->behind, outputs, count, report);
}

static const char *full_name(Files *files, Arena *arena, const char *path) {
    Files *behind = ((GuardedFiles *)files)->behind;
    return behind->full_name(behind, arena, path);
}

GuardedFiles guarded_files_new(Files *behind, const Inputs *inputs) {
    return (GuardedFiles){
        .files = {read_file, write_files, full_name}, .behind = behind, .inputs = inputs};
}
