/* What the workbench's buttons do. Most answer with "text", unless they fail. */
#include "asm/base/path.h"
#include "asm/flow/explain.h"
#include "asm/shrink/shrink.h"
#include "asm/source/source.h"
#include "cardgen/article/article.h"
#include "cardgen/calculator/calculator.h"
#include "cardgen/draw/sticker.h"
#include "cardgen/draw/sticker_sheet.h"
#include "cardgen/draw/svg.h"
#include "cardgen/workbench/wasm/request.h"
#include "cardgen/writers/writers.h"
#include "sim/session/session.h"

static const char *answer_with(const Buffer *text) {
    json_put_text(answer_begin(), "text", buffer_text(text));
    return answer_end();
}

static Unit *load_with(LoadOptions options) {
    Loader loader = request_loader();
    loader.options = options;
    return load_unit(&loader, request_paths());
}

static Unit *load_any_length(LoadOptions options) {
    options.accepted = UNIT_UNFIT;
    options.misfit = MISFIT_WARNING;
    return load_with(options);
}

static const Unit *load_steps(void) {
    const Unit *unit = load_any_length((LoadOptions){0});
    if (!unit || !unit->is_data)
        return unit;
    report_error(request_loader().report, unit_place(unit, 0),
                 "this is a data card, which has no steps");
    return NULL;
}

/* Decodes the one file that was named, if it is source, whether or not that has errors. */
static bool decode_source(Text *text, Arena *arena) {
    Paths paths = request_paths();
    const char *path = paths.paths[0];
    Report unheard = {0};
    Loader loader = {
        .options.accepted = UNIT_FAULTY, .files = request_loader().files, .report = &unheard};
    Buffer bytes = {0};
    if (paths.count > 1 || !files_read(loader.files, path, &bytes, (Place){0}, &unheard) ||
        !text_decode(text, arena, path, &bytes))
        return false;
    return path_has_extension(path, ".k67") ||
           (source_recognise(text) && load_bytes(&loader, path, &bytes)->form == FORM_SOURCE);
}

/* Gives any program as source. Source itself comes as it is, for the editor to show its errors.
   The arguments are the commands' options for reading, with 0 for one that is not given.
   reading.js lists the choices for each in the order of its enum. */
EXPORT const char *convert(Model model, int layout, Trust trust, bool renumber, int program,
                           int side, bool registers) {
    Arena arena = {0};
    Text source = {0};
    if (decode_source(&source, &arena)) {
        Buffer *answer = answer_begin();
        json_put_word(answer, "text", source.all);
        json_put_bool(answer, "wasSource", true);
        return answer_end();
    }
    ListingOptions listing = {
        .model = model, .layout = layout, .trust = trust, .renumber = renumber, .program = program};
    LoadOptions options = {.listing = listing, .side = side, .registers = registers};
    const Unit *unit = load_any_length(options);
    Buffer text = {0};
    if (unit)
        source_write(&text, unit);
    return answer_with(&text);
}

/* Answers with the "kit" of any program or data card. */
EXPORT const char *card(void) {
    const Unit *unit = load_with((LoadOptions){0});
    Buffer *answer = answer_begin();
    if (unit)
        calculator_put_kit(answer, "kit", unit, DEFAULT_MAX_STEPS, request_loader());
    return answer_end();
}

EXPORT const char *explain(void) {
    const Unit *unit = load_steps();
    Buffer text = {0};
    if (unit)
        explain_write(&text, unit);
    return answer_with(&text);
}

EXPORT const char *shrink(bool no_resume) {
    const Unit *unit = load_steps();
    ShrinkOptions options = {.no_resume = no_resume};
    Buffer text = {0}, summary = {0};
    if (unit)
        shrink_source(&text, &summary, unit, options, request_loader().files);
    Buffer *answer = answer_begin();
    json_put_text(answer, "text", buffer_text(&text));
    json_put_text(answer, "summary", buffer_text(&summary));
    return answer_end();
}

EXPORT const char *article(bool is_static) {
    Loader loader = request_loader();
    Document document = {.unit = load_with((LoadOptions){0}), .card_style = CARD_DARK, .path = "-"};
    Buffer html = {0};
    if (document.unit)
        article_build(&document, &(ArticleOptions){.max_steps = DEFAULT_MAX_STEPS}, loader);
    if (!loader.report->errors && !is_static)
        document.calculator =
            calculator_html(&document.arena, document.unit, DEFAULT_MAX_STEPS, loader);
    if (!loader.report->errors)
        write_html(&html, &document, loader.report);
    return answer_with(&html);
}

/* The sticker as SVG, at its true size. */
EXPORT const char *sticker_svg(CardStyle style) {
    const Unit *unit = load_with((LoadOptions){0});
    Arena arena = {0};
    Buffer svg = {0};
    if (unit) {
        Drawing drawing = sticker_drawing(&arena, unit, style);
        svg_put_drawing(&svg, &drawing, sticker_describe(&arena, unit));
    }
    return answer_with(&svg);
}

/* The same with cut marks and a ruler. It is the top of an A4 sheet, so it fits Letter paper too.
 */
EXPORT const char *sticker_sheet_svg(CardStyle style) {
    Unit *unit = load_with((LoadOptions){0});
    Arena arena = {0};
    Buffer svg = {0};
    if (unit) {
        StickerSheet sheet = {.units = &unit, .count = 1, .paper = PAPER_A4, .style = style};
        Drawing drawing = sheet_drawing(&arena, &sheet, 0);
        drawing.size.height /= 2;
        svg_put_drawing(&svg, &drawing, sticker_describe(&arena, unit));
    }
    return answer_with(&svg);
}
