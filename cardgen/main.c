/* k67card: writes a program's article, its label and its card. */
#include "asm/base/path.h"
#include "asm/base/suggest.h"
#include "asm/cli.h"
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
    MAX_STEPS,
    STATIC,
    STACK,
} CardOptionId;

/* An argument's name lists its choices, in the order of PARTS, Paper or CardStyle. */
static const Option OPTIONS[] = {
    [OUTPUT] = {"output", 'o', "FILE", "write to FILE; its extension chooses the format",
                RELEASE_1},
    [FORMAT] = {"format", 0, "txt|md|html|pdf|svg|png", "the format, whatever the extension",
                RELEASE_1},
    [PART] = {"part", 0, "card|prose|examples|listing|registers|calculator",
              "only this part, to go into another page", RELEASE_1},
    [KEYS] = {"keys", 0, NULL, "add the keys to press to the listing", RELEASE_1},
    [KEYCODES] = {"keycodes", 0, NULL, "add the keycodes to the listing", RELEASE_1},
    [HP97] = {"hp97", 0, NULL, "list as the HP-97 does; with write, make an HP-97 .hpp", RELEASE_1},
    [COMPACT] = {"compact", 0, NULL, "list in columns without comments, for keying in", RELEASE_1},
    [PAPER] = {"paper", 0, "a4|letter", "the size of pages and sheets (default a4)", RELEASE_1},
    [STYLE] = {"style", 0, "white|dark", "the card's colour (labels white, articles dark)",
               RELEASE_1},
    [SHEET] = {"sheet", 0, NULL, "put even one label on a sheet with cut marks", RELEASE_1},
    [MAX_STEPS] = {"max-steps", 0, "N", "stop an example's run after N steps (default 10000000)",
                   RELEASE_1},
    [STATIC] = {"static", 0, NULL, "leave the working calculator out of an HTML article",
                RELEASE_2},
    [STACK] = {"stack", 0, NULL, "add the stack after each step to the listing", RELEASE_2},
};

typedef struct {
    Publication publication;
    const char *format;
    bool has_style;
} CardSettings;

static const ArticleSection PARTS[] = {SECTION_CARD,    SECTION_PROSE,     SECTION_EXAMPLES,
                                       SECTION_LISTING, SECTION_REGISTERS, SECTION_CALCULATOR};

static void take_option(void *context, int index, const char *argument) {
    CardSettings *settings = context;
    Publication *publication = &settings->publication;
    const Option *option = &OPTIONS[index];
    switch ((CardOptionId)index) {
    case OUTPUT: publication->output = argument; break;
    case FORMAT:
        cli_choice(option, argument); /* only to check it */
        settings->format = argument;
        break;
    case PART: publication->article.section = PARTS[cli_choice(option, argument)]; break;
    case KEYS: publication->article.keys = true; break;
    case KEYCODES: publication->article.keycodes = true; break;
    case HP97:
        publication->article.hp97 = true;
        publication->article.keycodes = true;
        break;
    case COMPACT: publication->article.compact = true; break;
    case PAPER: publication->paper = (Paper)cli_choice(option, argument); break;
    case STYLE:
        publication->style = (CardStyle)cli_choice(option, argument);
        settings->has_style = true;
        break;
    case SHEET: publication->sheet = true; break;
    case MAX_STEPS: publication->article.max_steps = cli_count(option, argument); break;
    case STACK: publication->article.stack = true; break;
    case STATIC: publication->is_static = true; break;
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

typedef enum { JOB_ARTICLE, JOB_STICKERS, JOB_CARD } Job;

/* The first operand may be a command, which is then taken out of `paths`. */
static Job take_job(Paths *paths, Files *files) {
    static const char *const WORDS[] = {[JOB_STICKERS] = "label", [JOB_CARD] = "write"};
    const char *first = paths->count ? paths->paths[0] : "";
    Suggestion suggestion = suggestion_for(word_of(first));
    for (int job = 0; job < COUNT_OF(WORDS); job++) {
        if (!WORDS[job])
            continue;
        if (strcmp(first, WORDS[job]) == 0) {
            *paths = (Paths){paths->paths + 1, paths->count - 1};
            return (Job)job;
        }
        suggestion_offer(&suggestion, WORDS[job]);
    }
    if (suggestion.phrase[0] && !files_have(files, first))
        cli_usage_error("'%s' is neither a command nor a file%s", first, suggestion.phrase);
    return JOB_ARTICLE;
}

static Content content_of_extension(const char *path) {
    const char *extension = path_extension(path);
    return content_named(word_of(extension + (*extension == '.')));
}

/* In `k67card loan.k67 loan.pdf`, the -o was left out. */
static void check_for_missing_option(Paths paths, const char *output) {
    const char *last = paths.paths[paths.count - 1];
    Content content = content_of_extension(last);
    bool is_only_written = content == CONTENT_PDF || content == CONTENT_HTML ||
                           content == CONTENT_SVG || content == CONTENT_PNG;
    if (!output && paths.count > 1 && is_only_written)
        cli_usage_error("'%s' is not a program; to write it, put -o before it", last);
}

/* --format is there for names such as page.inc, so those then draw no warning. */
static void choose_content(CardSettings *settings) {
    Publication *publication = &settings->publication;
    Content promised = content_of_extension(publication->output);
    Content content = settings->format ? content_named(word_of(settings->format)) : promised;
    if ((content == CONTENT_PDF || content == CONTENT_PNG) &&
        path_is_standard(publication->output) && isatty(STDOUT_FILENO))
        cli_usage_error("that format is not for a terminal; give -o FILE");
    publication->content = content == CONTENT_UNKNOWN ? CONTENT_TEXT : content;
    publication->allows_any_name = settings->format && promised == CONTENT_UNKNOWN;
}

static void check_article(const Publication *publication) {
    Content content = publication->content;
    if (content == CONTENT_SVG || content == CONTENT_PNG || content == CONTENT_SOURCE ||
        content == CONTENT_CARD || card_format_for_writing(publication->output))
        cli_usage_error(
            "an article is text, .md, .html or .pdf; see also 'k67card label' and 'k67card write'");
    if (publication->article.section == SECTION_CALCULATOR &&
        (content != CONTENT_HTML || publication->is_static))
        cli_usage_error("--part calculator is only for HTML, and does not go with --static");
}

/* `output` is NULL or standard output if no file was named. */
static void refuse_name(const char *output, const char *product, const char *extensions) {
    if (!output || path_is_standard(output))
        cli_usage_error("give -o and a name that ends in %s", extensions);
    cli_usage_error("cannot write %s as '%s'; give a name that ends in %s", product, output,
                    extensions);
}

static void check_stickers(const CardSettings *settings) {
    Content content = settings->publication.content;
    if (content == CONTENT_SVG || content == CONTENT_PDF || content == CONTENT_PNG)
        return;
    if (settings->format)
        cli_usage_error("a label's --format is svg, pdf or png, not %s", settings->format);
    refuse_name(settings->publication.output, "a label", ".svg, .pdf or .png");
}

static void check_card(const char *output) {
    if (!output || (!path_is_standard(output) && !card_format_for_writing(output)))
        refuse_name(output, "a card", WRITABLE_CARD_EXTENSIONS);
}

/* Fills in the defaults, and refuses options that do not go together. */
static void settle(CardSettings *settings, Job job) {
    Publication *publication = &settings->publication;
    if (job == JOB_CARD)
        check_card(publication->output);
    if (publication->article.hp97 && publication->article.keys)
        cli_usage_error("--keys shows the HP-67's keys, so it does not go with --hp97");
    if (!publication->output)
        publication->output = "-";
    if (!settings->has_style)
        publication->style = job == JOB_STICKERS ? CARD_WHITE : CARD_DARK;
    if (job == JOB_CARD)
        return;
    choose_content(settings);
    if (job == JOB_STICKERS)
        check_stickers(settings);
    else
        check_article(publication);
}

int main(int argc, char **argv) {
    CardSettings settings = {.publication.article.max_steps = DEFAULT_MAX_STEPS};
    const Publication *publication = &settings.publication;
    Invocation invocation;
    cli_start(&invocation, &COMMAND, argc, argv, &settings);
    Loader loader = invocation.loader;
    Paths paths = {invocation.operands, invocation.operand_count};
    Job job = take_job(&paths, loader.files);
    if (!paths.count)
        cli_usage_error("name a program");
    check_for_missing_option(paths, publication->output);
    cli_protect_operands(&invocation, publication->output);
    settle(&settings, job);
    switch (job) {
    case JOB_ARTICLE: publish_article(publication, loader, paths); break;
    case JOB_STICKERS:
        publish_stickers(publication, loader, invocation.operands + 1, paths.count);
        break;
    case JOB_CARD: publish_card(publication, loader, paths); break;
    }
    return cli_finish(&invocation);
}
