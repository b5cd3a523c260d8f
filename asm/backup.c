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

/* Adds `line` without its spacing, and a newline. */
static void put_squeezed_line(Buffer *out, Word line) {
    buffer_squeeze(out, line);
    buffer_char(out, '\n');
}

/* A newline stands on both sides of each line, so that a search finds only whole ones. */
static Buffer squeezed_lines(const Buffer *text) {
    Buffer lines = {0};
    buffer_char(&lines, '\n');
    for (const char *line = buffer_text(text); *line;) {
        const char *end = line + strcspn(line, "\n");
        put_squeezed_line(&lines, word_between(line, end));
        line = *end ? end + 1 : end;
    }
    return lines;
}

static bool has_line(const Buffer *lines, Word line) {
    Buffer wanted = {0};
    buffer_char(&wanted, '\n');
    put_squeezed_line(&wanted, line);
    bool is_found = strstr(buffer_text(lines), buffer_text(&wanted));
    buffer_free(&wanted);
    return is_found;
}

/* Whether a card could hold all that the statement says. */
static bool is_bare_steps(const Statement *statement) {
    if (statement->kind != STATEMENT_STEPS || statement->comment.length ||
        statement->allowance.length)
        return false;
    for (int i = 0; i < statement->items.count; i++)
        if (statement->items.items[i].kind != ITEM_STEP &&
            statement->items.items[i].kind != ITEM_NUMBER)
            return false;
    return true;
}

/* Steps are there to be replaced. Any other line is lost unless `text` has it too. */
static bool would_lose(const Unit *earlier, const Buffer *text) {
    if (earlier->form != FORM_SOURCE)
        return false;
    Buffer kept = squeezed_lines(text);
    const Statement *statement = earlier->statements;
    bool is_lost = false;
    for (int i = 0; i < earlier->text.lines.count && !is_lost; i++) {
        Word line = earlier->text.lines.items[i];
        while (statement && word_compare_starts(statement->opening, line) < 0)
            statement = statement->next;
        bool is_steps =
            statement && statement->opening.text < word_end(line) && is_bare_steps(statement);
        is_lost = word_trim(line).length && !is_steps && !has_line(&kept, line);
    }
    buffer_free(&kept);
    return is_lost;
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
    buffer_put_word(&copy.bytes, earlier->raw);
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
