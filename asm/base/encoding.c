/* Text as people save it, turned into clean UTF-8, and back. */
#include "asm/base/encoding.h"

#include "asm/base/ascii.h"
#include "asm/base/utf8.h"
#include "asm/base/word.h"

#include <errno.h>
#include <iconv.h>
#include <string.h>

static const struct {
    const char *name;
    int unit_size;
    bool big_endian;
} ENCODINGS[] = {
    [ENCODING_BYTES] = {"WINDOWS-1252", 1, false}, [ENCODING_UTF16LE] = {"UTF-16LE", 2, false},
    [ENCODING_UTF16BE] = {"UTF-16BE", 2, true},    [ENCODING_UTF32LE] = {"UTF-32LE", 4, false},
    [ENCODING_UTF32BE] = {"UTF-32BE", 4, true},
};

static bool starts_with(const char *start, size_t length, const char *mark, size_t mark_length) {
    return length >= mark_length && memcmp(start, mark, mark_length) == 0;
}

Encoding encoding_detect(const char *start, size_t length) {
    if (starts_with(start, length, "\xFF\xFE\0\0", 4))
        return ENCODING_UTF32LE;
    if (starts_with(start, length, "\0\0\xFE\xFF", 4))
        return ENCODING_UTF32BE;
    if (starts_with(start, length, "\xFF\xFE", 2) || (length >= 2 && start[0] && !start[1]))
        return ENCODING_UTF16LE;
    if (starts_with(start, length, "\xFE\xFF", 2) || (length >= 2 && !start[0] && start[1]))
        return ENCODING_UTF16BE;
    return ENCODING_BYTES;
}

int encoding_unit_size(Encoding encoding) {
    return ENCODINGS[encoding].unit_size;
}

bool encoding_is_big_endian(Encoding encoding) {
    return ENCODINGS[encoding].big_endian;
}

/* Converts as much as it can, and gives the number of bytes left over. */
static size_t convert(Buffer *out, iconv_t converter, const char *bytes, size_t length) {
    char *in = (char *)bytes;
    bool stuck = (intptr_t)converter == -1;
    while (length && !stuck) {
        char chunk[256];
        char *next = chunk;
        size_t room = sizeof chunk;
        stuck = iconv(converter, &in, &length, &next, &room) == (size_t)-1 && errno != E2BIG;
        buffer_add(out, chunk, sizeof chunk - room);
    }
    return length;
}

static void to_utf8(Buffer *out, const char *bytes, size_t length, Encoding encoding) {
    static iconv_t converters[COUNT_OF(ENCODINGS)]; /* opened when first needed */
    if (!converters[encoding])
        converters[encoding] = iconv_open("UTF-8", ENCODINGS[encoding].name);
    const char *end = bytes + length;
    size_t unit = (size_t)ENCODINGS[encoding].unit_size;
    size_t left = convert(out, converters[encoding], bytes, length);
    while (left) { /* a unit that means nothing is replaced */
        utf8_put(out, UTF8_REPLACEMENT);
        left -= left < unit ? left : unit;
        left = convert(out, converters[encoding], end - left, left);
    }
}

static bool is_odd_space(uint32_t point) {
    return point == '\f' || point == '\v' || point == 0xA0 || point == 0x202F || point == 0x3000 ||
           (point >= 0x2000 && point <= 0x200A);
}

/* Byte-order marks, soft hyphens, zero-width marks, emoji selectors, and DOS's end of file. */
static bool is_invisible(uint32_t point) {
    return point == 0xFEFF || point == 0xAD || (point >= 0x200B && point <= 0x200F) ||
           point == 0x2060 || point == 0xFE0E || point == 0xFE0F || point == 0x1A;
}

static void put_clean(Buffer *out, const char *text, size_t length) {
    for (const char *end = text + length; text < end;) {
        uint32_t point = utf8_next(&text);
        if (is_odd_space(point))
            buffer_char(out, ' ');
        else if (!is_invisible(point))
            utf8_put(out, point != '\t' && utf8_is_control(point) ? UTF8_REPLACEMENT : point);
    }
}

static bool is_plain_ascii(const char *bytes, size_t length) {
    for (size_t i = 0; i < length; i++)
        if (bytes[i] < ' ' || bytes[i] > '~')
            return false;
    return true;
}

void encoding_decode(Buffer *out, const char *bytes, size_t length, Encoding encoding) {
    if (encoding == ENCODING_BYTES && is_plain_ascii(bytes, length)) {
        buffer_add(out, bytes, length);
    } else if (encoding == ENCODING_BYTES && utf8_is_valid(bytes, length)) {
        put_clean(out, bytes, length);
    } else {
        Buffer converted = {0};
        to_utf8(&converted, bytes, length, encoding);
        put_clean(out, buffer_text(&converted), converted.length);
        buffer_free(&converted);
    }
}

static void put_symbol_in_ascii(Buffer *out, Word character) {
    const char *spelling = symbol_in_ascii(character);
    buffer_put(out, spelling ? spelling : "?");
}

void encoding_to_windows(Buffer *out, const char *text) {
    static iconv_t converter;
    if (!converter)
        converter = iconv_open(ENCODINGS[ENCODING_BYTES].name, "UTF-8");
    while (*text) {
        const char *start = text;
        utf8_next(&text);
        if (convert(out, converter, start, (size_t)(text - start)))
            put_symbol_in_ascii(out, word_between(start, text));
    }
}

void encoding_to_ascii(Buffer *out, const char *text) {
    while (*text) {
        const char *start = text;
        uint32_t point = utf8_next(&text);
        if (point < 0x80)
            buffer_char(out, (char)point);
        else
            put_symbol_in_ascii(out, word_between(start, text));
    }
}
