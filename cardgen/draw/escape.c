/* Putting text and bytes into HTML and SVG. */
#include "cardgen/draw/escape.h"

void xml_escape(Buffer *out, const char *text) {
    for (; *text; text++) {
        switch (*text) {
        case '<': buffer_put(out, "&lt;"); break;
        case '>': buffer_put(out, "&gt;"); break;
        case '&': buffer_put(out, "&amp;"); break;
        case '"': buffer_put(out, "&quot;"); break;
        default: buffer_char(out, *text);
        }
    }
}

void base64_put(Buffer *out, const void *bytes, size_t length) {
    static const char DIGITS[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    const uint8_t *in = bytes;
    for (size_t start = 0; start < length; start += 3) {
        size_t count = length - start < 3 ? length - start : 3;
        uint32_t group = 0;
        char digits[] = "====";
        for (size_t i = 0; i < count; i++)
            group |= (uint32_t)in[start + i] << (16 - 8 * i);
        for (size_t i = 0; i <= count; i++)
            digits[i] = DIGITS[group >> (18 - 6 * i) & 63];
        buffer_put(out, digits);
    }
}
