/* The addresses that an article may link to. */
#include "cardgen/document/address.h"

#include <string.h>
#include <strings.h>

#define GENERAL_PUNCTUATION "\xe2\x80" /* how dashes and curly quotes begin in UTF-8 */

static bool is_among(char c, const char *set) {
    return c && strchr(set, c);
}

static bool begins(Word text, const char *start) {
    size_t length = strlen(start);
    return (size_t)text.length >= length && strncasecmp(text.text, start, length) == 0;
}

/* The length of an allowed scheme at its start, or 0. */
static int allowed_scheme(Word text) {
    static const char *const SCHEMES[] = {"http://", "https://", "mailto:"};
    for (int i = 0; i < COUNT_OF(SCHEMES); i++)
        if (begins(text, SCHEMES[i]))
            return (int)strlen(SCHEMES[i]);
    return 0;
}

Word address_at(Word text, const char *at) {
    const char *end = word_end(text);
    const char *kept = at; /* the end so far, leaving out punctuation that may be the sentence's */
    int scheme = is_among(*at, "hHmM") ? allowed_scheme(word_between(at, end)) : 0;
    int depth = 0; /* of brackets */
    if (!scheme || (at > text.text && is_among(at[-1], ASCII_LETTERS DECIMAL_DIGITS)))
        return (Word){at, 0};
    for (const char *c = at + scheme; c < end && !is_among(*c, BLANKS "<>\"`|\\{}"); c++) {
        depth += is_among(*c, "([") - is_among(*c, ")]");
        if (depth < 0 || begins(word_between(c, end), GENERAL_PUNCTUATION))
            break;
        if (!is_among(*c, ".,;:!?'*(["))
            kept = c + 1;
    }
    return word_between(at, kept);
}

bool address_has_scheme(Word address) {
    for (int i = 0; i < address.length && !is_among(address.text[i], "/?#"); i++)
        if (address.text[i] == ':')
            return true;
    return false;
}

bool address_is_bare_site(Word address) {
    return begins(address, "www.");
}

/* Whether it has an extension or an anchor, or starts or ends as only a path does. */
static bool looks_like_path(Word path) {
    for (const char *c = path.text; c + 1 < word_end(path); c++)
        if (is_among(c[1], ASCII_LETTERS) &&
            (*c == '.' || *c == '#' || (*c == '/' && c == path.text)))
            return true;
    return begins(path, "./") || begins(path, "../") || word_end(path)[-1] == '/';
}

bool address_is_linkable(Word address) {
    for (int i = 0; i < address.length; i++)
        if ((unsigned char)address.text[i] <= ' ' || is_among(address.text[i], "<>\"\\"))
            return false;
    if (address_has_scheme(address))
        return allowed_scheme(address) && allowed_scheme(address) < address.length;
    return address.length && !begins(address, "//") && !address_is_bare_site(address) &&
           looks_like_path(address);
}

void address_put(Buffer *out, const char *address) {
    for (const char *c = address; *c; c++) {
        if (is_among(*c, ASCII_LETTERS DECIMAL_DIGITS "-._~:/?#@!$&*+,;=%[]()'"))
            buffer_char(out, *c);
        else
            buffer_printf(out, "%%%02X", (unsigned char)*c);
    }
}
