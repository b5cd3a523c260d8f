/* Writing files so that nothing is lost. */
#include "asm/base/output.h"

#include "asm/base/backup.h"
#include "asm/base/console.h"
#include "asm/base/path.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_LINKS = 40 };

/* One output on its way. The names are NULL until the files exist. */
typedef struct {
    const char *target;    /* with symbolic links followed */
    const char *temporary; /* the new content */
    const char *earlier;   /* the old content, set aside until every output is in place */
    bool keeps_earlier;    /* as a backup, for good */
    bool placed;
} Staged;

static bool write_and_close(int descriptor, const Buffer *bytes, bool sync) {
    bool ok = descriptor >= 0;
    for (size_t done = 0; ok && done < bytes->length;) {
        ssize_t length = write(descriptor, bytes->data + done, bytes->length - done);
        ok = length > 0;
        done += (size_t)length;
    }
    ok = ok && (!sync || fsync(descriptor) == 0);
    int cause = errno;
    if (descriptor >= 0 && close(descriptor) != 0)
        return false;
    errno = cause;
    return ok;
}

static mode_t default_mode(void) {
    mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

/* The descriptor that a name such as /dev/fd/1 stands for, or -1. */
static int descriptor_named(const char *path, Arena *arena) {
    char folder[PATH_MAX], descriptors[PATH_MAX];
    int64_t number;
    bool is_descriptor = word_to_number(word_of(path_base(path)), 10, &number) &&
                         number <= INT_MAX &&
                         realpath(path_beside(arena, path, word_of(".")), folder) &&
                         realpath("/dev/fd", descriptors) && strcmp(folder, descriptors) == 0;
    return is_descriptor ? (int)number : -1;
}

/* Where symbolic links lead, even to no file yet. They are not followed past a descriptor. */
static const char *follow_links(const char *path, Arena *arena) {
    for (int links = 0; links < MOST_LINKS && descriptor_named(path, arena) < 0; links++) {
        char target[PATH_MAX];
        ssize_t length = readlink(path, target, sizeof target);
        if (length < 0)
            break;
        path = path_beside(arena, path, (Word){target, (int)length});
    }
    return path;
}

/* Only root can keep another user as the owner, but any member of the group can keep the group. */
static void keep_ownership(int descriptor, const struct stat *earlier) {
    if (fchown(descriptor, earlier->st_uid, earlier->st_gid) != 0) {
        int result = fchown(descriptor, (uid_t)-1, earlier->st_gid);
        (void)result;
    }
}

/* `earlier` is the file that it will replace, or NULL. */
static bool write_temporary(Staged *staged, const Buffer *bytes, const struct stat *earlier,
                            Arena *arena) {
    char *temporary = path_beside(arena, staged->target, word_of(".k67-XXXXXX"));
    int descriptor = mkstemp(temporary);
    if (descriptor < 0)
        return false;
    staged->temporary = temporary;
    if (earlier)
        keep_ownership(descriptor, earlier);
    fchmod(descriptor, earlier ? earlier->st_mode & 0777 : default_mode());
    return write_and_close(descriptor, bytes, true);
}

/* A device or pipe cannot be replaced, and is written directly. So is a descriptor, such as
   /dev/stdout, which the shell may have opened to append to a file. */
static bool stage(Staged *staged, const Output *output, const Inputs *inputs, Arena *arena) {
    if (path_is_standard_output(output->path)) {
        console_write(&output->bytes);
        return true;
    }
    struct stat status;
    bool exists = stat(output->path, &status) == 0;
    if (!exists && errno != ENOENT)
        return false;
    if (exists && !S_ISREG(status.st_mode))
        return write_and_close(open(output->path, O_WRONLY), &output->bytes, false);
    staged->target = follow_links(output->path, arena);
    int descriptor = descriptor_named(staged->target, arena);
    if (descriptor >= 0)
        return write_and_close(dup(descriptor), &output->bytes, false);
    if (exists && access(output->path, W_OK) != 0)
        return false;
    staged->keeps_earlier =
        !input_is_own(inputs, staged->target) && backup_is_needed(staged->target, &output->bytes);
    return write_temporary(staged, &output->bytes, exists ? &status : NULL, arena);
}

/* Renames the temporary file to its target. */
static bool place(Staged *staged, bool may_be_undone, Arena *arena) {
    if (!staged->temporary)
        return true;
    if (may_be_undone || staged->keeps_earlier) {
        const char *earlier = staged->keeps_earlier
                                  ? backup_name(arena, staged->target)
                                  : arena_printf(arena, "%s.old", staged->temporary);
        if (rename(staged->target, earlier) == 0)
            staged->earlier = earlier;
        else if (errno != ENOENT)
            return false;
    }
    staged->placed = rename(staged->temporary, staged->target) == 0;
    return staged->placed;
}

static void commit(Inputs *inputs, const Staged *staged, Report *report) {
    if (staged->earlier && staged->keeps_earlier)
        report_note(report, place_of_file(staged->target), "what it held before is kept in %s",
                    staged->earlier);
    else if (staged->earlier)
        unlink(staged->earlier);
    if (staged->placed)
        input_note_own(inputs, staged->target);
}

static void roll_back(const Staged *staged) {
    if (staged->temporary)
        unlink(staged->placed ? staged->target : staged->temporary);
    if (staged->earlier)
        rename(staged->earlier, staged->target);
}

static bool cannot_write(const char *path, const char *cause, Report *report) {
    return report_error(report, place_of_file(path), "cannot write: %s", cause);
}

static bool write_together(Inputs *inputs, const Output *outputs, int count, Report *report) {
    Staged staged[MOST_OUTPUTS] = {{0}};
    Arena arena = {0};
    bool ok = true;
    for (int i = 0; ok && i < count; i++)
        if (!stage(&staged[i], &outputs[i], inputs, &arena))
            ok = cannot_write(outputs[i].path, strerror(errno), report);
    for (int i = 0; ok && i < count; i++)
        if (!place(&staged[i], i < count - 1, &arena))
            ok = cannot_write(outputs[i].path, strerror(errno), report);
    for (int i = 0; i < count; i++)
        if (ok)
            commit(inputs, &staged[i], report);
        else
            roll_back(&staged[i]);
    arena_free(&arena);
    return ok;
}

/* Makes an interrupt wait until no temporary file is left, and gives the earlier signal mask. A
   pipe or device can block for ever, so writing to one can still be interrupted. */
static sigset_t hold_interrupts(const Output *first) {
    sigset_t held, before;
    struct stat status;
    sigemptyset(&held);
    if (!path_is_standard(first->path) &&
        (stat(first->path, &status) != 0 || S_ISREG(status.st_mode))) {
        sigaddset(&held, SIGINT);
        sigaddset(&held, SIGTERM);
        sigaddset(&held, SIGHUP);
    }
    sigprocmask(SIG_BLOCK, &held, &before);
    return before;
}

bool output_is_allowed(const Inputs *inputs, const char *path, Report *report) {
    return path_is_standard(path) || !input_is_protected(inputs, path) ||
           cannot_write(path, "it is an input; choose another name", report);
}

bool output_write(Inputs *inputs, const Output *outputs, int count, Report *report) {
    bool ok = true;
    for (int i = 0; i < count; i++)
        ok = output_is_allowed(inputs, outputs[i].path, report) && ok;
    sigset_t before = hold_interrupts(&outputs[0]);
    ok = ok && write_together(inputs, outputs, count, report);
    sigprocmask(SIG_SETMASK, &before, NULL);
    return ok;
}
