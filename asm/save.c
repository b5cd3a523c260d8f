/* Writing a unit to a file whose extension chooses the form. */
#include "asm/save.h"

#include "asm/base/path.h"
#include "asm/base/utf8.h"
#include "asm/extensions.h"
#include "asm/source/source.h"

bool save_unit(Files *files, const Unit *unit, const char *path, Buffer *names,
               const char *separator, Report *report) {
    Arena arena = {0};
    WrittenFiles written = {{path}, 1};
    bool ok;
    if (path_has_extension(path, ".k67")) {
        Output output = {.path = path};
        source_write(&output.bytes, unit);
        ok = files_write(files, &output, 1, report);
    } else {
        const CardFormat *format = card_format_for_writing(path);
        ok = card_write(files, &unit->file, format ? format : &C67_FORMAT, path, &arena, &written,
                        report);
        if (ok)
            extension_check(path, CONTENT_CARD, report);
    }
    for (int i = 0; ok && i < written.count && !path_is_standard_output(path); i++) {
        buffer_put(names, i ? separator : "");
        utf8_put_printable(names, written.paths[i]);
    }
    arena_free(&arena);
    return ok;
}

void save_as_hp97(Unit *unit, const char *path, Report *report) {
    inscription_set_hp97(&unit->file.inscription);
    if (card_format_for_writing(path) != &HPP_FORMAT)
        report_warning(report, place_of_file(path),
                       "--hp97 changes nothing here: only a .hpp says which model it is for, and "
                       "the card is the same for both");
}
