/* k67card: writes a program's article, its label and its card. */
#include "asm/base/path.h"
#include "asm/cli.h"
#include "cardgen/print/pdf.h"
#include "cardgen/publish.h"
#include "sim/session/session.h"

#include <string.h>
#include <unistd.h>

typedef enum {
    OUTPUT,
    FORMAT,
    PART,
    KEYS,
    KEYCODES,
    HP97,
    COMPACT,
    PAPER,
    STYLE,
    SHEET,
    MAX_STEPS
} OptionId;

/* An argument's name lists its choices, in the order of their enum. */
static const Option OPTIONS[] = {
    [OUTPUT] = {"output", 'o', "FILE", "write to FILE; its extension chooses the format",
                RELEASE_1},
    [FORMAT] = {"format", 0, "txt|md|html|pdf|svg|png", "the format, whatever the extension",
                RELEASE_1},
    [PART] = {"part", 0, "card|prose|examples|listing|registers",
              "only this part, to go into another page", RELEASE_1},
    [KEYS] = {"keys", 0, NULL, "add the keys to press to the listing", RELEASE_1},
    [KEYCODES] = {"keycodes", 0, NULL, "add the keycodes to the listing", RELEASE_1},
    [HP97] = {"hp97", 0, NULL, "list with the HP-97's names and keycodes", RELEASE_1},
    [COMPACT] = {"compact", 0, NULL, "list in columns without comments, for keying in", RELEASE_1},
    [PAPER] = {"paper", 0, "a4|letter", "the size of pages and sheets (a4)", RELEASE_1},
    [STYLE] = {"style", 0, "white|dark", "a blank card (labels) or a factory one (articles)",
               RELEASE_1},
    [SHEET] = {"sheet", 0, NULL, "put even one label on a sheet with cut marks", RELEASE_1},
    [MAX_STEPS] = {"max-steps", 0, "N", "stop a key of an example after N steps (10000000)",
                   RELEASE_1},
};

typedef struct {
    Publication publication;
    const char *format;
    bool has_style;
} Settings;

static void take_option(void *context, int index, const char *argument) {
    Settings *settings = context;
    Publication *publication = &settings->publication;
    const Option *option = &OPTIONS[index];
    switch ((OptionId)index) {
    case OUTPUT: publication->output = argument; break;
    case FORMAT: cli_choice(option, settings->format = argument); break;
    case PART:
        publication->article.section = (Section)(SECTION_CARD + cli_choice(option, argument));
        break;
    case KEYS: publication->article.keys = true; break;
    case KEYCODES: publication->article.keycodes = true; break;
    case HP97: publication->article.hp97 = publication->article.keycodes = true; break;
    case COMPACT: publication->article.compact = true; break;
    case PAPER: publication->paper = (Paper)cli_choice(option, argument); break;
    case STYLE:
        publication->style = (CardStyle)cli_choice(option, argument);
        settings->has_style = true;
        break;
    case SHEET: publication->sheet = true; break;
    case MAX_STEPS: publication->article.max_steps = cli_count(option, argument); break;
    }
}

static const Command COMMAND = {
    .name = "k67card",
    .usage = "Usage: k67card [OPTION]... PROGRAM... [-o FILE]\n"
             "  or:  k67card label [OPTION]... PROGRAM... -o FILE\n"
             "  or:  k67card write PROGRAM... -o FILE\n"
             "Writes an HP-67 program's article (.txt .md .html .pdf), card labels (.svg .pdf\n"
             ".png), or the card itself (.c67 .hpp .crd .hp67card .xml .xml.gz).",
    .options = OPTIONS,
    .option_count = COUNT_OF(OPTIONS),
    .examples = "  k67card opamp.k67 -o opamp.pdf\n"
                "  k67card opamp.k67 --part listing --compact --keycodes\n"
                "  k67card label opamp.k67 loggain.k67 -o labels.pdf\n"
                "  k67card write opamp.k67 -o opamp.hpp\n",
    .take_option = take_option,
};

/* "" if neither --format nor an extension gives one. */
static Word format_of(const Settings *settings) {
    const char *extension = path_extension(settings->publication.output);
    Word format = word_of(settings->format ? settings->format : extension + (*extension == '.'));
    if ((word_is(format, "pdf") || word_is(format, "png")) &&
        path_is_standard(settings->publication.output) && isatty(STDOUT_FILENO))
        cli_usage_error("that format is not for a terminal; give -o FILE");
    return format;
}

static bool names_a_card(const char *path) {
    return path && (path_is_standard(path) || card_format_for_writing(path));
}

/* Any extension gives text, unless it is that of something else that we make. */
static Writer *article_writer(const Settings *settings) {
    Word format = format_of(settings);
    if (word_is(format, "md") || word_is(format, "markdown"))
        return write_markdown;
    if (word_is(format, "html") || word_is(format, "htm"))
        return write_html;
    if (word_is(format, "svg") || word_is(format, "png") || word_is(format, "k67") ||
        card_format_for_writing(settings->publication.output))
        cli_usage_error(
            "an article is text, .md, .html or .pdf; see also 'k67card label' and 'k67card write'");
    return word_is(format, "pdf") ? write_pdf : write_text;
}

static CanvasKind sticker_kind(Word format) {
    if (!word_is(format, "svg") && !word_is(format, "pdf") && !word_is(format, "png"))
        cli_usage_error("give -o and a name that ends in .svg, .pdf or .png");
    return word_is(format, "svg") ? CANVAS_SVG : word_is(format, "pdf") ? CANVAS_PDF : CANVAS_PNG;
}

int main(int argc, char **argv) {
    Settings settings = {.publication.article.max_steps = DEFAULT_MAX_STEPS};
    Publication *publication = &settings.publication;
    Invocation invocation;
    cli_start(&invocation, &COMMAND, argc, argv, &settings);
    Loader loader = invocation.loader;
    const char *first = invocation.operand_count ? invocation.operands[0] : "";
    bool labels = strcmp(first, "label") == 0, card = strcmp(first, "write") == 0;
    const char **operands = invocation.operands + (labels || card);
    Paths paths = {operands, invocation.operand_count - (labels || card)};
    if (!paths.count)
        cli_usage_error("name a program");
    cli_protect_operands(&invocation, publication->output);
    if (card && !names_a_card(publication->output))
        cli_usage_error("give -o and a name that ends in " WRITABLE_CARD_EXTENSIONS);
    if (publication->article.hp97 && publication->article.keys)
        cli_usage_error("--keys shows the HP-67's keys, so it does not go with --hp97");
    if (!publication->output)
        publication->output = "-";
    if (!settings.has_style)
        publication->style = labels ? CARD_WHITE : CARD_DARK;
    if (card)
        publish_card(publication, loader, paths);
    else if (labels)
        publish_stickers(publication, sticker_kind(format_of(&settings)), loader, operands,
                         paths.count);
    else
        publish_article(publication, article_writer(&settings), loader, paths);
    return cli_finish(&invocation);
}
