/* Fuzz targets for what articles read. */
#include "tests/fuzz/article_targets.h"

#include "asm/base/utf8.h"
#include "cardgen/article/article.h"
#include "cardgen/article/picture_file.h"
#include "cardgen/writers/writers.h"
#include "tests/fuzz/harness.h"

#include <math.h>
#include <string.h>

static void check_writer(Writer *writer, const Document *document, Report *report) {
    Buffer out = {0};
    writer(&out, document, report);
    const char *text = buffer_text(&out);
    require(utf8_is_valid(text, out.length));
    if (writer == write_html)
        require(!strstr(text, "<script") && !strstr(text, "href=\"javascript:") &&
                !strstr(text, "=\"nan") && !strstr(text, "=\"-nan"));
    buffer_free(&out);
}

void fuzz_article(Buffer *bytes) {
    Report report = {0};
    MemoryFiles files = split_off_files(bytes);
    Loader loader = {.files = &files.files, .report = &report};
    ArticleOptions options = {.stack = bytes->length % 2,
                              .compact = bytes->length % 3 == 0,
                              .keys = bytes->length % 5 == 0,
                              .keycodes = bytes->length % 5 == 1,
                              .hp97 = bytes->length % 7 == 0,
                              .max_steps = 100};
    Unit *unit = load_bytes(&loader, "fuzz.k67", bytes);
    Document document = {.unit = unit, .path = "-"};
    if (unit)
        article_build(&document, &options, loader);
    if (unit && !report.errors) {
        check_writer(write_text, &document, &report);
        check_writer(write_markdown, &document, &report);
        check_writer(write_html, &document, &report);
    }
    arena_free(&document.arena);
    unit_free(unit);
    require_printable(&report);
    memory_files_free(&files);
}

void fuzz_picture(Buffer *bytes) {
    Arena arena = {0};
    Report report = {0};
    Picture picture = picture_from_file(&arena, "fuzz", bytes, (Place){0}, &report);
    require(isfinite(picture.size.width) && isfinite(picture.size.height));
    require_printable(&report);
    arena_free(&arena);
}
