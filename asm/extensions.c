/* What an output's extension promises, and which command gives that. */
#include "asm/extensions.h"

#include "asm/base/path.h"
#include "asm/card/format.h"

#include <assert.h>
#include <ctype.h>

static const struct {
    const char *extensions; /* separated by bars */
    const char *description;
    const char *command; /* the command that gives it, without its -o */
} CONTENTS[] = {
    [CONTENT_CARD] = {"c67", "a card", "k67card write PROGRAM"},
    [CONTENT_SOURCE] = {"k67", "source", "k67asm --source PROGRAM"},
    [CONTENT_TEXT] = {"txt|text|lst|list|asc|prn|log|out|hex|xref|diff", "plain text",
                      "k67card PROGRAM"},
    [CONTENT_MARKDOWN] = {"md|markdown", "Markdown", "k67card PROGRAM"},
    [CONTENT_HTML] = {"html|htm", "a web page", "k67card PROGRAM"},
    [CONTENT_PDF] = {"pdf", "a PDF", "k67card PROGRAM"},
    [CONTENT_SVG] = {"svg", "an SVG label", "k67card label PROGRAM"},
    [CONTENT_PNG] = {"png", "a PNG label", "k67card label PROGRAM"},
};

static Word without_point(Word extension) {
    return extension.length ? word_between(extension.text + 1, word_end(extension)) : extension;
}

Content content_named(Word extension) {
    for (int i = 0; i < CARD_FORMAT_COUNT; i++)
        if (CARD_FORMATS[i]->write && word_is(extension, CARD_FORMATS[i]->extension + 1))
            return CONTENT_CARD;
    for (int i = 0; i < COUNT_OF(CONTENTS); i++)
        if (word_choice(extension, CONTENTS[i].extensions) >= 0)
            return (Content)i;
    return CONTENT_UNKNOWN;
}

/* Source and Markdown are plain text too. */
static bool keeps_promise(Content written, Content promised) {
    return written == promised ||
           (promised == CONTENT_TEXT && (written == CONTENT_SOURCE || written == CONTENT_MARKDOWN));
}

/* Neither the end of "version-1.2" nor the whole of ".hidden" is an extension. */
static bool is_extension(const char *path, Word ending) {
    return ending.length > 1 && ending.text > path_base(path) &&
           isalpha((unsigned char)ending.text[1]);
}

static void put_known_extensions(Buffer *out, Content written) {
    if (written == CONTENT_CARD)
        buffer_put(out, "'k67card write' gives " WRITABLE_CARD_EXTENSIONS);
    else if (written == CONTENT_SOURCE)
        buffer_put(out, "source is .k67");
    else
        buffer_put(out, "k67card gives .txt, .md, .html or .pdf");
}

void extension_check(const char *path, Content written, Report *report) {
    assert(written != CONTENT_UNKNOWN);
    bool may_be_gzipped = written == CONTENT_CARD;
    Word extension = may_be_gzipped ? path_inner_extension(path) : word_of(path_extension(path));
    Content promised = content_named(without_point(extension));
    if (!is_extension(path, extension) || keeps_promise(written, promised))
        return;
    Buffer advice = {0};
    if (promised != CONTENT_UNKNOWN) {
        buffer_printf(&advice, "for %s, give '%s -o NAME%.*s'", CONTENTS[promised].description,
                      CONTENTS[promised].command, WORD_ARG(extension));
    } else {
        buffer_printf(&advice, "no command writes %s as %.*s, but ",
                      written == CONTENT_CARD ? "a card" : "it", WORD_ARG(extension));
        put_known_extensions(&advice, written);
    }
    report_warning(report, place_of_file(path),
                   "what was written is %s, whatever its name says; %s",
                   written == CONTENT_CARD ? "a .c67 card" : CONTENTS[written].description,
                   buffer_text(&advice));
    buffer_free(&advice);
}
