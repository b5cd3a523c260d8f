/* Keeping an author's source when one made from a card or a listing is to replace it. */
#include "asm/backup.h"

#include "asm/base/disk.h"
#include "asm/base/path.h"
#include "asm/load.h"
#include "asm/source/tree.h"

#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool lacks(const Buffer *text, Word part) {
    Arena arena = {0};
    bool is_lacking = !strstr(buffer_text(text), word_copy(&arena, word_trim(part)));
    arena_free(&arena);
    return is_lacking;
}

/* Whether `text` lacks the line's comment, or what its directive says. */
static bool lacks_writing_of(const Buffer *text, Word line) {
    const char *semicolon = memchr(line.text, ';', (size_t)line.length);
    if (semicolon && lacks(text, word_between(semicolon + 1, word_end(line))))
        return true;
    Word rest = semicolon ? word_between(line.text, semicolon) : line;
    Word first = word_take(&rest);
    return directive_named(first) && lacks(text, rest);
}

static bool would_lose(const Unit *earlier, const Buffer *text) {
    if (earlier->form != FORM_SOURCE)
        return false;
    for (int i = 0; i < earlier->names.count; i++)
        if (lacks(text, earlier->names.items[i].place.text))
            return true;
    for (int i = 0; i < earlier->formulas.count; i++)
        if (lacks(text, earlier->formulas.items[i].place.mark))
            return true;
    for (int i = 0; i < earlier->text.lines.count; i++)
        if (lacks_writing_of(text, earlier->text.lines.items[i]))
            return true;
    return false;
}

/* With whatever errors it has, and in silence. NULL if there is no such file. */
static Unit *load_quietly(Files *files, const char *path) {
    if (path_is_standard_output(path) || !files_have(files, path))
        return NULL;
    Report unheard = {0};
    Loader loader = {.options = {.accepted = UNIT_FAULTY, .misfit = MISFIT_ERROR},
                     .files = files,
                     .report = &unheard};
    Unit *unit = load_as_found(&loader, path);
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

/* A file that is replaced keeps its permissions, so an empty one keeps the copy as private as the
   original. False if none was made. */
static bool make_empty_like(const char *original, const char *path) {
    struct stat status;
    if (stat(original, &status) != 0)
        return false;
    int descriptor = open(path, O_WRONLY | O_CREAT | O_EXCL, (status.st_mode & 0777) | S_IWUSR);
    return descriptor >= 0 && close(descriptor) == 0;
}

static bool write_copy(Files *files, Unit *earlier, const char *path, Report *report) {
    Output copy = {.path = free_name(files, &earlier->arena, path)};
    buffer_add(&copy.bytes, earlier->raw.text, (size_t)earlier->raw.length);
    bool is_begun = make_empty_like(path, copy.path);
    if (!files_write(files, &copy, 1, report)) {
        if (is_begun)
            unlink(copy.path);
        return false;
    }
    report_note(report, place_of_file(path),
                "it held names, comments or prose that the new source lacks, so a copy is in %s",
                copy.path);
    return true;
}

/* The file is read through a disk of its own, or it would count as an input of the command. */
bool backup_source(const Output *output, Report *report) {
    Disk disk = disk_new();
    Unit *earlier = load_quietly(&disk.files, output->path);
    bool is_safe = !earlier || !would_lose(earlier, &output->bytes) ||
                   write_copy(&disk.files, earlier, output->path, report);
    unit_free(earlier);
    disk_free(&disk);
    return is_safe;
}
