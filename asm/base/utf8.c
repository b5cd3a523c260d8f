/* UTF-8: code points, widths on a terminal, and text that is safe to print. */
#include "asm/base/utf8.h"

#include <locale.h>
#include <wchar.h>

enum { FIRST_COMBINING_MARK = 0x300 };

/* For a first byte from 0xC0 up. */
static int sequence_length(unsigned char first) {
    if (first < 0xE0)
        return 2;
    return first < 0xF0 ? 3 : 4;
}

/* The length of the well-formed sequence at `text`, or 0. */
static int decode(const unsigned char *text, uint32_t *point) {
    static const uint32_t LEAST[] = {0, 0, 0x80, 0x800, 0x10000};
    *point = text[0];
    if (text[0] < 0x80)
        return 1;
    if (text[0] < 0xC0 || text[0] > 0xF4)
        return 0;
    int length = sequence_length(text[0]);
    *point &= 0x7FU >> length;
    for (int i = 1; i < length; i++) {
        if (!utf8_is_continuation((char)text[i]))
            return 0;
        *point = *point << 6 | (text[i] & 0x3FU);
    }
    bool surrogate = *point >= 0xD800 && *point <= 0xDFFF;
    return *point < LEAST[length] || *point > 0x10FFFF || surrogate ? 0 : length;
}

uint32_t utf8_next(const char **text) {
    uint32_t point;
    int length = decode((const unsigned char *)*text, &point);
    *text += length ? length : 1;
    return length ? point : UTF8_REPLACEMENT;
}

void utf8_put(Buffer *out, uint32_t point) {
    static const uint8_t LEAD[] = {0x00, 0xC0, 0xE0, 0xF0};
    int more = (point >= 0x80) + (point >= 0x800) + (point >= 0x10000);
    buffer_char(out, (char)(LEAD[more] | point >> (6 * more)));
    while (more--)
        buffer_char(out, (char)(0x80 | (point >> (6 * more) & 0x3F)));
}

bool utf8_is_valid(const char *text, size_t length) {
    for (size_t at = 0; at < length;) {
        uint32_t point;
        int size = decode((const unsigned char *)text + at, &point);
        if (!size)
            return false;
        at += (size_t)size;
    }
    return true;
}

/* Our text is UTF-8 whatever the user's locale, so widths come from a locale of our own. */
int utf8_point_width(uint32_t point) {
    static locale_t unicode;
    if (point < FIRST_COMBINING_MARK)
        return 1;
    if (!unicode)
        unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", (locale_t)0);
    locale_t before = uselocale(unicode);
    int width = wcwidth((wchar_t)point);
    uselocale(before);
    return width < 0 ? 1 : width;
}

int utf8_width(const char *text) {
    int width = 0;
    while (*text)
        width += utf8_point_width(utf8_next(&text));
    return width;
}

int utf8_column_after(int column, uint32_t point) {
    enum { TAB_WIDTH = 8 };
    return column + (point == '\t' ? TAB_WIDTH - column % TAB_WIDTH : utf8_point_width(point));
}

int utf8_column_of(const char *line, const char *at) {
    int column = 0;
    while (line < at)
        column = utf8_column_after(column, utf8_next(&line));
    return column;
}

void utf8_put_padded(Buffer *buffer, const char *text, int width) {
    buffer_put(buffer, text);
    buffer_repeat(buffer, ' ', width - utf8_width(text));
}

Word utf8_prefix(const char *text, int width) {
    const char *end = text;
    for (const char *next = text; *next; end = next) {
        width -= utf8_point_width(utf8_next(&next));
        if (width < 0)
            break;
    }
    return word_between(text, end);
}

bool utf8_is_control(uint32_t point) {
    bool reorders = (point >= 0x2028 && point <= 0x202E) || (point >= 0x2066 && point <= 0x2069);
    bool is_no_character = point == 0xFFFE || point == 0xFFFF;
    return point < 0x20 || (point >= 0x7F && point < 0xA0) || reorders || is_no_character;
}

void utf8_put_printable(Buffer *out, const char *text) {
    while (*text) {
        uint32_t point = utf8_next(&text);
        if (point == '\t')
            point = ' ';
        utf8_put(out, utf8_is_control(point) ? UTF8_REPLACEMENT : point);
    }
}
