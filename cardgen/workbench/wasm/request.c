/* One request from the workbench to the toolchain. */
#include "cardgen/workbench/wasm/request.h"

#include "asm/base/memory_files.h"
#include "asm/base/path.h"

#include <assert.h>
#include <locale.h>

static MemoryFiles given;
static Report report;
static ARRAY(const char *) paths;
static Buffer answer;

/* A browser tells a file's name but not its folder, so a file that the user gave serves for that
   name in any folder, in place of one of our own. */
static const char *find(const char *path) {
    return files_have(&given.files, path_base(path)) ? path_base(path) : path;
}

static const char *read_given(Files *files, const char *path, Buffer *bytes) {
    (void)files;
    return given.files.read(&given.files, find(path), bytes);
}

static bool write_given(Files *files, const Output *outputs, int count, Report *to) {
    (void)files;
    return given.files.write(&given.files, outputs, count, to);
}

static const char *name_given(Files *files, Arena *arena, const char *path) {
    (void)files;
    return given.files.full_name(&given.files, arena, find(path));
}

Loader request_loader(void) {
    static Files files = {.read = read_given, .write = write_given, .full_name = name_given};
    return (Loader){.files = &files, .report = &report};
}

Paths request_paths(void) {
    assert(paths.count);
    return (Paths){paths.items, paths.count};
}

/* In the C locale, the iconv of wasi-libc fails on all but ASCII. */
EXPORT void start(void) {
    setlocale(LC_CTYPE, "C.UTF-8");
    given = memory_files_new(NULL);
}

/* For the page to fill. A NUL follows it. */
EXPORT char *make_room(size_t length) {
    return allocate(length + 1);
}

EXPORT void give_file(const char *path, const char *bytes, size_t length) {
    memory_files_put(&given, path, bytes, length);
}

EXPORT void name_file(const char *path) {
    *ARRAY_ADD(&given.arena, paths) = path;
}

Buffer *answer_begin(void) {
    json_open_object(&answer, NULL);
    return &answer;
}

const char *answer_end(void) {
    Buffer messages = {0};
    for (int i = 0; i < report.diagnostics.count; i++) {
        diagnostic_put_headline(&messages, &report.diagnostics.items[i]);
        buffer_char(&messages, '\n');
        diagnostic_put_excerpt(&messages, &report.diagnostics.items[i]);
    }
    if (report.unshown)
        buffer_printf(&messages, "and %d more\n", report.unshown);
    json_put_text(&answer, "messages", buffer_text(&messages));
    json_put_bool(&answer, "failed", report.errors);
    json_close_object(&answer);
    return buffer_text(&answer);
}
