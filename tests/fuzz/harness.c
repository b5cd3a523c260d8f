/* What the fuzz targets share. */
#include "tests/fuzz/harness.h"

#include "asm/base/utf8.h"

#include <stdlib.h>
#include <string.h>

void require(bool condition) {
    if (!condition)
        abort();
}

void require_printable(Report *report) {
    Buffer headlines = {0};
    for (int i = 0; i < report->diagnostics.count; i++)
        diagnostic_put_headline(&headlines, &report->diagnostics.items[i]);
    for (const char *c = buffer_text(&headlines); *c;)
        require(!utf8_is_control(utf8_next(&c)));
    buffer_free(&headlines);
    report_clear(report);
}

/* The first `sought` from `start` on, or else `end`. */
static const char *find_byte(const char *start, const char *end, char sought) {
    const char *found = memchr(start, sought, (size_t)(end - start));
    return found ? found : end;
}

MemoryFiles split_off_files(Buffer *bytes) {
    MemoryFiles files = memory_files_new(NULL);
    const char *start = buffer_text(bytes), *end = start + bytes->length;
    const char *first_end = find_byte(start, end, '\f');
    for (const char *feed = first_end; feed < end;) {
        const char *next = find_byte(feed + 1, end, '\f');
        const char *newline = find_byte(feed + 1, next, '\n');
        if (newline < next)
            memory_files_put(&files, word_copy(&files.arena, word_between(feed + 1, newline)),
                             newline + 1, (size_t)(next - newline - 1));
        feed = next;
    }
    buffer_truncate(bytes, (size_t)(first_end - start));
    return files;
}

Unit *load_fuzzed(const char *path, Buffer *bytes, Files *files, LoadOptions options) {
    Report report = {0};
    options.accepted = UNIT_UNFIT;
    options.misfit = MISFIT_WARNING;
    Loader loader = {.options = options, .files = files, .report = &report};
    Unit *unit = load_bytes(&loader, path, bytes);
    require(unit || report.errors);
    require_printable(&report);
    buffer_free(bytes);
    return unit;
}
