/* The order of an article's sections; its title, card and figures. */
#include "cardgen/article/article.h"

#include "asm/base/gzip.h"
#include "cardgen/article/picture_file.h"

static void add_title(Document *document, bool hp97) {
    const Unit *unit = document->unit;
    const char *number = unit->file.label.number;
    int sides = unit->file.card.count;
    Buffer facts = {0};
    document_add_text(document, BLOCK_TITLE, unit_title(unit));
    buffer_printf(&facts, "HP-%d %s%s%s: ", hp97 ? 97 : 67, unit->is_data ? "data" : "program",
                  number ? " " : "", number ? number : "");
    if (!unit->is_data)
        buffer_printf(&facts, "%d step%s on ", unit->code.length, plural(unit->code.length));
    buffer_printf(&facts, "%s side%s of a card", sides == 1 ? "one" : "both", plural(sides));
    document_add_text(document, BLOCK_SUBTITLE, buffer_move(&facts, &document->arena));
}

static void add_card(Document *document) {
    static const char *const HEADS[] = {"Key", "A", "B", "C", "D", "E"};
    Grid *table = document_add_table(document, TABLE_PLAIN, HEADS, COUNT_OF(HEADS));
    document->blocks.items[document->blocks.count - 1].kind = BLOCK_CARD;
    for (int first = LETTER_KEYS; first >= 0; first -= LETTER_KEYS) {
        TableRow *row = table_add_row(document, table);
        spans_add_text(&document->arena, &row->cells[0], word_of(first ? "with f" : "plain"));
        for (int i = 0; i < LETTER_KEYS; i++)
            row->cells[1 + i] =
                spans_of_caption(&document->arena, document->unit->file.label.captions[first + i]);
    }
}

static void add_figure(Document *document, const Part *figure, int number, Loader loader) {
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
    const char *caption = arena_printf(&document->arena, "Figure %d. %s", number, figure->text);
    document_add_text(document, BLOCK_FIGURE, caption)->picture = picture;
}

static bool wants(const ArticleOptions *options, Section section) {
    return options->section == SECTION_ALL || options->section == section;
}

/* Examples are played even if they are not wanted: nothing is published from a failing source. */
static void add_parts(Document *document, const ArticleOptions *options, Loader loader) {
    const Unit *unit = document->unit;
    for (int i = 0, figures = 0; i < unit->parts.count;) {
        const Part *part = &unit->parts.items[i];
        int before = document->blocks.count;
        if (part->kind == PART_FIGURE && wants(options, SECTION_PROSE))
            add_figure(document, part, ++figures, loader);
        else if (part->kind == PART_EXAMPLE)
            article_add_example(document, part, options->max_steps, loader);
        i += part->kind == PART_PROSE ? article_add_prose(document, i, loader.report) : 1;
        if (!wants(options, part->kind == PART_EXAMPLE ? SECTION_EXAMPLES : SECTION_PROSE))
            document->blocks.count = before;
    }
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
