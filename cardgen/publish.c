/* The three things that k67card makes. */
#include "cardgen/publish.h"

#include "asm/base/console.h"
#include "asm/save.h"
#include "cardgen/print/paint.h"
#include "cardgen/print/picture.h"
#include "cardgen/print/sheet.h"

static void put_sticker(Buffer *out, const Unit *unit, CardStyle style, Report *report) {
    sticker_write(out, CANVAS_SVG, unit, style, report);
}

static const Graphics GRAPHICS = {picture_check, put_sticker};

static void write_unless_failed(Output *output, Loader loader) {
    Report *report = loader.report;
    report_flush(report);
    if (!report->errors)
        files_write(loader.files, output, 1, report);
    buffer_free(&output->bytes);
}

void publish_article(const Publication *publication, Writer *writer, Loader loader, Paths paths) {
    Unit *unit = load_unit(&loader, paths);
    if (!unit)
        return;
    Output output = {.path = publication->output};
    Document document = {.unit = unit,
                         .paper = publication->paper,
                         .card_style = publication->style,
                         .path = output.path,
                         .graphics = &GRAPHICS};
    article_build(&document, &publication->article, loader);
    if (!document.blocks.count)
        report_error(loader.report, unit_place(unit, 0), "its article has no such part");
    if (!loader.report->errors)
        writer(&output.bytes, &document, loader.report);
    write_unless_failed(&output, loader);
    arena_free(&document.arena);
    unit_free(unit);
}

void publish_stickers(const Publication *publication, CanvasKind kind, Loader loader,
                      const char **paths, int count) {
    Arena arena = {0};
    Unit **units = arena_allocate(&arena, (size_t)count * sizeof(Unit *));
    Sheet sheet = {.units = units, .paper = publication->paper, .style = publication->style};
    Output output = {.path = publication->output};
    while (count)
        units[sheet.count++] = load_next_unit(&loader, paths, &count);
    if (!loader.report->errors && (sheet.count > 1 || publication->sheet))
        sheet_write(&output.bytes, kind, &sheet, loader.report);
    else if (!loader.report->errors)
        sticker_write(&output.bytes, kind, units[0], sheet.style, loader.report);
    write_unless_failed(&output, loader);
    for (int i = 0; i < sheet.count; i++)
        unit_free(units[i]);
    arena_free(&arena);
}

void publish_card(const Publication *publication, Loader loader, Paths paths) {
    Unit *unit = load_unit(&loader, paths);
    Buffer names = {0};
    if (unit && save_unit(loader.files, unit, publication->output, &names, "\n", loader.report) &&
        names.length) {
        buffer_char(&names, '\n');
        console_print(&names);
    }
    buffer_free(&names);
    unit_free(unit);
}
