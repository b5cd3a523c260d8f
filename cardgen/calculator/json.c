/* Writing JSON for a page's scripts. */
#include "cardgen/calculator/json.h"

#include <inttypes.h>
#include <string.h>

void json_put_value(Buffer *out, const char *name, const char *json) {
    if (out->length && !strchr("[{", out->data[out->length - 1]))
        buffer_char(out, ',');
    if (name)
        buffer_printf(out, "\"%s\":", name);
    buffer_put(out, json);
}

void json_open_object(Buffer *out, const char *name) {
    json_put_value(out, name, "{");
}

void json_close_object(Buffer *out) {
    buffer_char(out, '}');
}

void json_open_array(Buffer *out, const char *name) {
    json_put_value(out, name, "[");
}

void json_close_array(Buffer *out) {
    buffer_char(out, ']');
}

/* With no '<', nothing can end the script element or start a comment in it. */
void json_put_word(Buffer *out, const char *name, Word text) {
    json_put_value(out, name, "\"");
    for (int i = 0; i < text.length; i++) {
        unsigned char c = (unsigned char)text.text[i];
        if (c == '"' || c == '\\')
            buffer_char(out, '\\');
        if (c < ' ' || c == '<')
            buffer_printf(out, "\\u%04x", c);
        else
            buffer_char(out, (char)c);
    }
    buffer_char(out, '"');
}

void json_put_text(Buffer *out, const char *name, const char *text) {
    json_put_word(out, name, word_of(text ? text : ""));
}

void json_put_number(Buffer *out, const char *name, int64_t value) {
    json_put_value(out, name, "");
    buffer_printf(out, "%" PRId64, value);
}

void json_put_bool(Buffer *out, const char *name, bool value) {
    json_put_value(out, name, value ? "true" : "false");
}
