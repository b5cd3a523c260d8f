/* Writing a unit to a file whose extension chooses the form. */
#include "asm/save.h"

#include "asm/source/source.h"
#include "asm/text/output.h"
#include "asm/text/path.h"
#include "asm/text/utf8.h"

/* A name with no extension, such as /dev/null, gets our own format. */
static const CardFormat *format_for(const char *path) {
    return path_extension(path)[0] ? card_format_for_writing(path) : &C67_FORMAT;
}

bool save_is_card_path(const char *path) {
    return format_for(path);
}

bool save_unit(const Unit *unit, const char *path, Buffer *names, const char *separator,
               Report *report) {
    Arena arena = {0};
    WrittenFiles written = {{path}, 1};
    bool ok;
    if (path_has_extension(path, ".k67")) {
        Output output = {.path = path};
        source_write(&output.bytes, unit);
        ok = output_write(&output, 1, report);
    } else if (format_for(path)) {
        ok = card_write(&unit->file, format_for(path), path, &arena, &written, report);
    } else {
        ok = report_error(report, place_of_file(path),
                          "cannot write: a card's name ends in " WRITABLE_CARD_EXTENSIONS);
    }
    for (int i = 0; ok && i < written.count && !path_is_standard(path); i++) {
        buffer_put(names, i ? separator : "");
        utf8_put_printable(names, written.paths[i]);
    }
    arena_free(&arena);
    return ok;
}
