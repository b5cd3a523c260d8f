/* The order of an article's sections; its title, card and figures. */
#include "cardgen/article/article.h"

#include "asm/base/gzip.h"
#include "asm/base/memory_files.h"
#include "cardgen/article/formula.h"
#include "cardgen/article/picture_file.h"
#include "cardgen/article/prose.h"

static void add_byline(Document *document) {
    const char *author = document->unit->author, *date = document->unit->date;
    if (author || date)
        document_add_text(document, BLOCK_BYLINE,
                          arena_printf(&document->arena, "%s%s%s", author ? author : "",
                                       author && date ? " · " : "", date ? date : ""));
}

static void add_title(Document *document, bool hp97) {
    const Unit *unit = document->unit;
    const char *number = unit->file.inscription.number;
    int sides = unit->file.card.count;
    Buffer facts = {0};
    document_add_text(document, BLOCK_TITLE, unit_title(unit));
    buffer_printf(&facts, "HP-%d %s%s%s: ", hp97 ? 97 : 67, unit->is_data ? "data" : "program",
                  number ? " " : "", number ? number : "");
    if (!unit->is_data)
        buffer_printf(&facts, "%d step%s on ", unit->code.length, plural(unit->code.length));
    buffer_printf(&facts, "%s side%s of a card", sides == 1 ? "one" : "both", plural(sides));
    document_add_text(document, BLOCK_SUBTITLE, buffer_move(&facts, &document->arena));
    add_byline(document);
}

/* A row of the five captions from captions[first] on. */
static void add_captions(Document *document, Table *table, const char *head, int first) {
    TableRow *row = table_add_row(document, table);
    row->cells[0] = spans_of_text(&document->arena, head);
    for (int i = 0; i < LETTER_KEYS; i++)
        row->cells[1 + i] = spans_of_caption(&document->arena,
                                             document->unit->file.inscription.captions[first + i]);
}

static void add_card(Document *document) {
    static const TableColumn COLUMNS[] = {{"Key", false}, {"A", false}, {"B", false},
                                          {"C", false},   {"D", false}, {"E", false}};
    Table *table = document_add_table(document, TABLE_PLAIN, COLUMNS, COUNT_OF(COLUMNS));
    document->blocks.items[document->blocks.count - 1].kind = BLOCK_CARD;
    add_captions(document, table, "with f", LETTER_KEYS);
    add_captions(document, table, "plain", 0);
}

static void add_figure(Document *document, const Part *figure, const char *caption, Loader loader) {
    Report *report = loader.report;
    Buffer bytes = {0};
    bool found = files_read(loader.files, figure->path, &bytes, figure->place, report) &&
                 gzip_unpack(&bytes, figure->path, report);
    Picture picture =
        picture_from_file(&document->arena, figure->path, &bytes, figure->place, report);
    const Graphics *graphics = document->graphics;
    if (found && !(graphics ? graphics->check_picture(&picture) : picture.size.width > 0))
        report_error(report, figure->place, "%s is not an SVG or PNG picture that can be drawn",
                     figure->path);
    document_add_text(document, BLOCK_FIGURE, caption)->picture = picture;
}

static bool wants(const ArticleOptions *options, ArticleSection section) {
    return options->section == SECTION_ALL || options->section == section;
}

/* Plots are numbered among the figures. */
static const char *caption_of(Document *document, const Part *part, int number) {
    return arena_printf(&document->arena, "Figure %d.%s%s", number, part->text[0] ? " " : "",
                        part->text);
}

/* Examples and plots are played even if they are not wanted, so that nothing is published from a
   source in which one fails. */
static void add_parts(Document *document, const ArticleOptions *options, Loader loader) {
    const Unit *unit = document->unit;
    Prose prose = {.document = document, .report = loader.report};
    MemoryFiles cards = memory_files_new(loader.files);
    Loader playing = loader;
    playing.files = &cards.files;
    int figures = 0, examples = 0;
    for (int i = 0; i < unit->parts.count; i++) {
        const Part *part = &unit->parts.items[i];
        int before = document->blocks.count;
        figures += part->kind == PART_PLOT || part->kind == PART_FIGURE;
        switch (part->kind) {
        case PART_PROSE: i += prose_add(&prose, i) - 1; break;
        case PART_FORMULA: article_add_program_formulas(document, part, loader.report); break;
        case PART_EXAMPLE:
            article_add_example(document, part, examples, options->max_steps, playing);
            examples++;
            break;
        case PART_PLOT:
            article_add_plot(document, part, caption_of(document, part, figures),
                             options->max_steps, playing);
            break;
        case PART_FIGURE:
            if (wants(options, SECTION_PROSE))
                add_figure(document, part, caption_of(document, part, figures), loader);
            break;
        }
        if (!wants(options, part->kind == PART_EXAMPLE ? SECTION_EXAMPLES : SECTION_PROSE))
            document->blocks.count = before;
    }
    memory_files_free(&cards);
}

void article_build(Document *document, const ArticleOptions *options, Loader loader) {
    document->is_fragment = options->section != SECTION_ALL;
    if (!document->is_fragment)
        add_title(document, options->hp97);
    if (wants(options, SECTION_CARD))
        add_card(document);
    add_parts(document, options, loader);
    if (wants(options, SECTION_LISTING) && !document->unit->is_data)
        article_add_listing(document, options);
    if (wants(options, SECTION_REGISTERS))
        article_add_registers(document);
}
