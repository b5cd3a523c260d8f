/* The three things that k67card makes. */
#include "cardgen/publish.h"

#include "asm/base/console.h"
#include "asm/save.h"
#include "cardgen/calculator/calculator.h"
#include "cardgen/print/paint.h"
#include "cardgen/print/pdf.h"
#include "cardgen/print/picture.h"

static const Graphics GRAPHICS = {picture_check, sticker_write_outlines};

static void write_unless_failed(const Publication *publication, Output *output, Loader loader) {
    Report *report = loader.report;
    report_flush(report);
    if (!report->errors && files_write(loader.files, output, 1, report) &&
        !publication->allows_any_name)
        extension_check(output->path, publication->content, report);
    buffer_free(&output->bytes);
}

static Writer *writer_of(Content content) {
    switch (content) {
    case CONTENT_MARKDOWN: return write_markdown;
    case CONTENT_HTML: return write_html;
    case CONTENT_PDF: return write_pdf;
    default: return write_text;
    }
}

static void add_calculator(Document *document, const Publication *publication, Loader loader) {
    ArticleSection section = publication->article.section;
    if (publication->content != CONTENT_HTML || publication->is_static || loader.report->errors ||
        (section != SECTION_ALL && section != SECTION_CALCULATOR))
        return;
    document->calculator =
        calculator_html(&document->arena, document->unit, publication->article.max_steps, loader);
    if (!document->calculator)
        report_add(loader.report, section == SECTION_ALL ? SEVERITY_NOTE : SEVERITY_ERROR,
                   (Place){0},
                   "this k67card was built with no WebAssembly compiler, so its pages are static");
}

void publish_article(const Publication *publication, Loader loader, Paths paths) {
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
    add_calculator(&document, publication, loader);
    if (!document.blocks.count && !loader.report->errors &&
        publication->article.section != SECTION_CALCULATOR)
        report_error(loader.report, unit_place(unit, 0), "its article has no such part");
    if (!loader.report->errors)
        writer_of(publication->content)(&output.bytes, &document, loader.report);
    write_unless_failed(publication, &output, loader);
    arena_free(&document.arena);
    unit_free(unit);
}

static CanvasKind canvas_kind_of(Content content) {
    switch (content) {
    case CONTENT_SVG: return CANVAS_SVG;
    case CONTENT_PDF: return CANVAS_PDF;
    default: return CANVAS_PNG;
    }
}

void publish_stickers(const Publication *publication, Loader loader, const char **paths,
                      int count) {
    CanvasKind kind = canvas_kind_of(publication->content);
    Arena arena = {0};
    Unit **units = arena_allocate(&arena, (size_t)count * sizeof(Unit *));
    StickerSheet sheet = {.units = units, .paper = publication->paper, .style = publication->style};
    Output output = {.path = publication->output};
    while (count)
        units[sheet.count++] = load_next_unit(&loader, paths, &count);
    if (!loader.report->errors && (sheet.count > 1 || publication->sheet))
        sheet_write(&output.bytes, kind, &sheet, loader.report);
    else if (!loader.report->errors)
        sticker_write(&output.bytes, kind, units[0], sheet.style, loader.report);
    write_unless_failed(publication, &output, loader);
    for (int i = 0; i < sheet.count; i++)
        unit_free(units[i]);
    arena_free(&arena);
}

void publish_card(const Publication *publication, Loader loader, Paths paths) {
    Unit *unit = load_unit(&loader, paths);
    Buffer names = {0};
    if (unit && publication->article.hp97)
        save_as_hp97(unit, publication->output, loader.report);
    if (unit && save_unit(loader.files, unit, publication->output, &names, "\n", loader.report) &&
        names.length) {
        buffer_char(&names, '\n');
        console_print(&names);
    }
    buffer_free(&names);
    unit_free(unit);
}
