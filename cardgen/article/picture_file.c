/* Reading a figure's SVG or PNG file. */
#include "cardgen/article/picture_file.h"

#include "asm/base/encoding.h"
#include "asm/base/utf8.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define XML_SPACE " \t\r\n"

static uint32_t big_endian_at(const Buffer *bytes, size_t offset) {
    uint32_t value = 0;
    for (size_t i = offset; i < offset + 4 && i < bytes->length; i++)
        value = value << 8 | (uint8_t)bytes->data[i];
    return value;
}

/* A chunk is its length, its name, its data and a checksum. */
static void read_png(Picture *picture, const Buffer *bytes) {
    enum { FIRST_CHUNK = 8, NAME = 4, DATA = 8, OVERHEAD = 12, UNIT = 16, UNIT_METRE = 1 };
    Size pixels = {big_endian_at(bytes, FIRST_CHUNK + DATA),
                   big_endian_at(bytes, FIRST_CHUNK + DATA + 4)};
    Size pixel = {MM_PER_PIXEL, MM_PER_PIXEL};
    for (uint64_t at = FIRST_CHUNK; at + UNIT < bytes->length;
         at += (uint64_t)big_endian_at(bytes, at) + OVERHEAD) {
        uint32_t across = big_endian_at(bytes, at + DATA),
                 down = big_endian_at(bytes, at + DATA + 4);
        if (memcmp(bytes->data + at + NAME, "pHYs", 4) == 0 &&
            bytes->data[at + UNIT] == UNIT_METRE && across && down) {
            pixel = (Size){1000.0 / across, 1000.0 / down};
            picture->has_true_size = true;
        }
    }
    picture->size = (Size){pixels.width * pixel.width, pixels.height * pixel.height};
}

static bool starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

/* The first '<' that is outside a comment, or NULL. */
static const char *next_tag_start(const char *text) {
    const char *start = strchr(text, '<');
    while (start && starts_with(start, "<!--")) {
        const char *end = strstr(start, "-->");
        start = end ? strchr(end, '<') : NULL;
    }
    return start;
}

/* tag: "<" NAME attribute* ">"
   The next one in `text`, without its '>'. Its text is NULL if there is none. */
static Word next_tag(const char *text) {
    const char *start = next_tag_start(text);
    if (!start)
        return (Word){0};
    const char *end = start + 1;
    for (char quote = '\0'; *end && *end != '<' && (quote || *end != '>'); end++) {
        if (*end == quote)
            quote = '\0';
        else if (!quote && (*end == '"' || *end == '\''))
            quote = *end;
    }
    return word_between(start, end);
}

static Word tag_name(Word tag) {
    return (Word){tag.text + 1, (int)strcspn(tag.text + 1, XML_SPACE "/<>")};
}

/* attribute: NAME "=" QUOTE VALUE QUOTE
   Gives the value, whose text is NULL if the tag has no such attribute. */
static Word attribute(Word tag, const char *name) {
    for (const char *c = word_end(tag_name(tag)); c < word_end(tag);) {
        c += strspn(c, XML_SPACE);
        Word found = {c, (int)strcspn(c, XML_SPACE "=<>")};
        c = word_end(found) + strspn(word_end(found), XML_SPACE "=");
        if (c >= word_end(tag) || (*c != '"' && *c != '\''))
            break;
        const char *end = memchr(c + 1, *c, (size_t)(word_end(tag) - c - 1));
        if (!end)
            break;
        if (word_equals(found, word_of(name)))
            return word_between(c + 1, end);
        c = end + 1;
    }
    return (Word){0};
}

static Word root_tag(const char *text) {
    Word tag = next_tag(text);
    while (tag.text && (tag.text[1] == '?' || tag.text[1] == '!'))
        tag = next_tag(word_end(tag));
    bool is_svg = tag.text && (word_is(tag_name(tag), "svg") || word_is(tag_name(tag), "svg:svg"));
    return is_svg ? tag : (Word){0};
}

/* length: NUMBER [UNIT]
   Gives 0 if it is missing, or is a percentage. */
static double millimetres_of(Word length) {
    static const struct {
        const char *name;
        double millimetres;
    } UNITS[] = {{"", MM_PER_PIXEL},
                 {"px", MM_PER_PIXEL},
                 {"em", 16 * MM_PER_PIXEL},
                 {"mm", 1},
                 {"cm", 10},
                 {"in", MM_PER_INCH},
                 {"pt", MM_PER_INCH / 72},
                 {"pc", MM_PER_INCH / 6}};
    if (!length.text)
        return 0;
    char *end;
    double number = strtod(length.text, &end);
    Word unit = word_trim(word_between(end, word_end(length)));
    for (int i = 0; i < COUNT_OF(UNITS); i++)
        if (word_is(unit, UNITS[i].name))
            return number * UNITS[i].millimetres;
    return 0;
}

/* view box: LEFT TOP WIDTH HEIGHT */
static Size view_box_of(Word root) {
    double numbers[4] = {0};
    const char *c = attribute(root, "viewBox").text;
    for (int i = 0; c && i < COUNT_OF(numbers); i++) {
        char *end;
        numbers[i] = strtod(c + strspn(c, XML_SPACE ","), &end);
        c = end;
    }
    return (Size){numbers[2] * MM_PER_PIXEL, numbers[3] * MM_PER_PIXEL};
}

/* The view box gives the shape, where the width or the height is missing. */
static Size svg_size(Word root) {
    Size size = {millimetres_of(attribute(root, "width")),
                 millimetres_of(attribute(root, "height"))};
    Size box = view_box_of(root);
    if (size.width > 0 && size.height > 0)
        return size;
    if (box.width <= 0 || box.height <= 0)
        return (Size){0};
    double scale = 1;
    if (size.width > 0)
        scale = size.width / box.width;
    else if (size.height > 0)
        scale = size.height / box.height;
    return (Size){box.width * scale, box.height * scale};
}

/* A file that claims no other encoding, and is not UTF-8, is taken for Latin-1. */
static void make_utf8(Buffer *bytes) {
    const char *text = buffer_text(bytes);
    Word first = next_tag(text), claimed = {0};
    if (first.text && word_is(tag_name(first), "?xml"))
        claimed = attribute(first, "encoding");
    if (utf8_is_valid(text, bytes->length) || strlen(text) < bytes->length ||
        (claimed.text && word_choice(claimed, "utf-8|iso-8859-1|latin1|latin-1|windows-1252") < 0))
        return;
    Buffer mended = {0};
    if (claimed.text && *word_end(first)) /* the claim would no longer be true */
        text = word_end(first) + 1;
    for (const char *c = text; *c; c++) {
        if (*c & 0x80)
            encoding_decode(&mended, (char[]){*c, '\0'}, 1, ENCODING_BYTES);
        else
            buffer_char(&mended, *c);
    }
    buffer_free(bytes);
    *bytes = mended;
}

/* A browser shows no SVG that leaves its namespaces out. */
static void declare_namespaces(Buffer *bytes, Word root) {
    Buffer mended = {0};
    size_t head = (size_t)(word_end(tag_name(root)) - bytes->data);
    buffer_add(&mended, bytes->data, head);
    if (!attribute(root, "xmlns").text)
        buffer_put(&mended, " xmlns=\"http://www.w3.org/2000/svg\"");
    if (strstr(bytes->data, "xlink:") && !attribute(root, "xmlns:xlink").text)
        buffer_put(&mended, " xmlns:xlink=\"http://www.w3.org/1999/xlink\"");
    buffer_add(&mended, bytes->data + head, bytes->length - head);
    buffer_free(bytes);
    *bytes = mended;
}

static bool leads_outside(Word address) {
    return address.length && address.text[0] != '#' && !starts_with(address.text, "data:");
}

/* The first other file that the picture would draw from. Its text is NULL if there is none. */
static Word linked_file(const char *text) {
    for (Word tag = next_tag(text); tag.text; tag = next_tag(word_end(tag))) {
        Word address = attribute(tag, "href");
        if (!address.text)
            address = attribute(tag, "xlink:href");
        if (leads_outside(address) && !word_is(tag_name(tag), "a"))
            return address;
    }
    for (const char *c = strstr(text, "url("); c; c = strstr(c, "url(")) {
        c += strlen("url(");
        c += starts_with(c, "&quot;") ? strlen("&quot;") : strspn(c, XML_SPACE "\"'");
        Word address = {c, (int)strcspn(c, XML_SPACE "\"'()&")};
        if (leads_outside(address))
            return address;
    }
    return (Word){0};
}

static bool is_true_length(Word length) {
    return length.length > 2 && word_choice((Word){word_end(length) - 2, 2}, "mm|cm|in|pt|pc") >= 0;
}

static void read_svg(Picture *picture, Buffer *bytes, Place place, Report *report) {
    make_utf8(bytes);
    Word root = root_tag(buffer_text(bytes));
    if (!root.text)
        return;
    picture->size = svg_size(root);
    picture->has_true_size =
        is_true_length(attribute(root, "width")) || is_true_length(attribute(root, "height"));
    Word linked = linked_file(bytes->data);
    if (linked.text)
        report_warning(report, place,
                       "%s links to '%.*s', which will not be drawn; embed it in the picture",
                       picture->path, WORD_ARG(linked));
    declare_namespaces(bytes, root);
}

Picture picture_from_file(Arena *arena, const char *path, Buffer *bytes, Place place,
                          Report *report) {
    Picture picture = {.path = path, .is_svg = !starts_with(buffer_text(bytes), "\x89PNG")};
    if (picture.is_svg)
        read_svg(&picture, bytes, place, report);
    else
        read_png(&picture, bytes);
    if (!isnormal(picture.size.width) || !isnormal(picture.size.height))
        picture.size = (Size){0};
    picture.length = bytes->length;
    picture.bytes = buffer_move(bytes, arena);
    return picture;
}
