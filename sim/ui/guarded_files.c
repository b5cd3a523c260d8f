/* Files that replace nothing until the user has agreed. */
#include "sim/ui/guarded_files.h"

static bool would_replace_input(const GuardedFiles *guarded, const Output *outputs, int count) {
    for (int i = 0; i < count; i++)
        if (input_is_protected(guarded->inputs, outputs[i].path))
            return true;
    return false;
}

static bool write_files(Files *files, const Output *outputs, int count, Report *report) {
    GuardedFiles *guarded = (GuardedFiles *)files;
    bool must_ask = !guarded->may_replace && !would_replace_input(guarded, outputs, count);
    for (int i = 0; i < count && must_ask; i++) {
        if (files_have(files, outputs[i].path)) {
            buffer_separate(&guarded->refused, " and ");
            buffer_put(&guarded->refused, outputs[i].path);
        }
    }
    return !guarded->refused.length && write_guard_pass(files, outputs, count, report);
}

GuardedFiles guarded_files_new(Files *behind, const Inputs *inputs) {
    return (GuardedFiles){.guard = write_guard_new(behind, write_files), .inputs = inputs};
}
