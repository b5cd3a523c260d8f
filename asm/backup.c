/* Keeping an author's source when one made from a card or a listing is to replace it. */
#include "asm/backup.h"

#include "asm/base/disk.h"
#include "asm/load.h"

static bool has_comments(const Unit *unit) {
    for (int n = 1; n <= unit->code.length; n++)
        if (unit->code.steps[n].comment || unit->code.steps[n].remarks)
            return true;
    return unit->closing_remarks && *unit->closing_remarks;
}

static bool would_lose(const Unit *earlier, Form replacement) {
    if (earlier->form != FORM_SOURCE || replacement == FORM_SOURCE)
        return false;
    if (earlier->names.count || earlier->formulas.count || earlier->parts.count ||
        earlier->included.count || earlier->author || earlier->date)
        return true;
    return replacement == FORM_CARD && has_comments(earlier);
}

/* With whatever errors it has, and in silence. NULL if there is no such file. */
static Unit *load_quietly(Files *files, const char *path) {
    Report unheard = {0};
    Loader loader = {.options.accepted = UNIT_FAULTY, .files = files, .report = &unheard};
    Unit *unit = files_have(files, path) ? load_as_found(&loader, path) : NULL;
    report_clear(&unheard);
    return unit;
}

static const char *free_name(Files *files, Arena *arena, const char *path) {
    for (int number = 1;; number++) {
        const char *name = arena_printf(arena, "%s.~%d~", path, number);
        if (!files_have(files, name))
            return name;
    }
}

static bool write_copy(Files *files, Unit *earlier, const char *path, Report *report) {
    Output copy = {.path = free_name(files, &earlier->arena, path)};
    buffer_add(&copy.bytes, earlier->raw.text, (size_t)earlier->raw.length);
    if (!files_write(files, &copy, 1, report))
        return false;
    report_note(report, place_of_file(path),
                "it held names, comments or prose that the new source lacks, so a copy is in %s",
                copy.path);
    return true;
}

/* The file is read through a disk of its own, or it would count as an input of the command. */
bool backup_source(const char *path, const Unit *replacement, Report *report) {
    Disk disk = disk_new();
    Unit *earlier = load_quietly(&disk.files, path);
    bool is_safe = !earlier || !would_lose(earlier, replacement->form) ||
                   write_copy(&disk.files, earlier, path, report);
    unit_free(earlier);
    disk_free(&disk);
    return is_safe;
}
