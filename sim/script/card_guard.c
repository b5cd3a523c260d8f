/* The disk as a source's examples see it. */
#include "sim/script/card_guard.h"

#include "asm/base/disk.h"
#include "asm/load.h"

static bool is_card(Files *files, const char *path, Buffer *bytes) {
    Report unheard = {0};
    Unit *unit = load_bytes(&(Loader){.files = files, .report = &unheard}, path, bytes);
    bool found = unit && unit->form == FORM_CARD;
    unit_free(unit);
    report_clear(&unheard);
    return found;
}

/* It looks through a Disk of its own, for a Disk never writes over a file that it has read. */
static bool may_write(const Output *output) {
    Disk disk = disk_new();
    Buffer old = {0};
    bool may = true;
    if (files_have(&disk.files, output->path)) {
        const char *why_unread = disk.files.read(&disk.files, output->path, &old);
        may = !why_unread &&
              (buffer_equals(&old, &output->bytes) || is_card(&disk.files, output->path, &old));
    }
    buffer_free(&old);
    disk_free(&disk);
    return may;
}

static bool write_files(Files *files, const Output *outputs, int count, Report *report) {
    for (int i = 0; i < count; i++)
        if (!may_write(&outputs[i]))
            return report_error(report, place_of_file(outputs[i].path),
                                "an example may replace only a card file, and this is none; "
                                "remove it, or give the example another name to write");
    return write_guard_pass(files, outputs, count, report);
}

WriteGuard card_guard_new(Files *disk) {
    return write_guard_new(disk, write_files);
}
