/* The protocol's messages. */
#include "sim/editor/server/channel.h"

#include "asm/base/utf8.h"

#include <stdlib.h>
#include <string.h>

enum {
    MOST_HEADER_BYTES = 8192,
    MOST_BODY_BYTES = 32 << 20, /* room for the largest source with every byte escaped */
    NO_LENGTH = -1,
};

/* line: anything LF. Each byte comes off `allowance`. False if that or the input ends first. */
static bool read_header_line(FILE *in, Buffer *line, int *allowance) {
    buffer_truncate(line, 0);
    while (*allowance > 0) {
        int c = getc(in);
        if (c == EOF)
            return false;
        --*allowance;
        if (c == '\n')
            return true;
        buffer_char(line, (char)c);
    }
    return false;
}

/* header: name ":" value. Only Content-Length is of use. False if the line is no header. */
static bool take_header(Word header, int64_t *length) {
    const char *colon = memchr(header.text, ':', (size_t)header.length);
    if (!colon)
        return false;
    Word value = word_trim(word_between(colon + 1, word_end(header)));
    if (word_is(word_between(header.text, colon), "Content-Length") &&
        !word_to_number(value, 10, length))
        *length = NO_LENGTH;
    return true;
}

/* headers: {header} empty line. Gives the body's length; or NO_LENGTH, with a fault unless the
   input ended before the message began. */
static int64_t read_headers(FILE *in, Buffer *line, const char **fault) {
    int64_t length = NO_LENGTH;
    int allowance = MOST_HEADER_BYTES;
    while (read_header_line(in, line, &allowance)) {
        Word header = word_trim((Word){buffer_text(line), (int)line->length});
        if (!header.length) {
            if (length == NO_LENGTH)
                *fault = "a message has no Content-Length that is a number";
            return length;
        }
        if (!take_header(header, &length)) {
            *fault = "a line stands where a header should";
            return NO_LENGTH;
        }
    }
    if (!allowance)
        *fault = "a message's headers are longer than 8 KiB";
    else if (allowance < MOST_HEADER_BYTES)
        *fault = "the input ends inside a header";
    return NO_LENGTH;
}

/* message: headers body */
bool channel_read(FILE *in, Buffer *body, const char **fault) {
    *fault = NULL;
    int64_t left = read_headers(in, body, fault);
    buffer_truncate(body, 0);
    if (left > MOST_BODY_BYTES)
        *fault = "a message is larger than the limit of 32 MiB";
    while (left > 0 && !*fault) {
        char chunk[16384];
        size_t length =
            fread(chunk, 1, left < (int64_t)sizeof chunk ? (size_t)left : sizeof chunk, in);
        buffer_add(body, chunk, length);
        left -= (int64_t)length;
        if (!length)
            *fault = "the input ends inside a message";
    }
    return left == 0;
}

static void send(FILE *out, json_t *message) {
    json_object_set_new(message, "jsonrpc", json_string("2.0"));
    char *text = json_dumps(message, JSON_COMPACT);
    if (text)
        fprintf(out, "Content-Length: %zu\r\n\r\n%s", strlen(text), text);
    fflush(out);
    free(text);
    json_decref(message);
}

void channel_notify(FILE *out, const char *method, json_t *parameters) {
    send(out, json_pack("{s:s, s:o}", "method", method, "params", parameters));
}

void channel_answer(FILE *out, json_t *id, json_t *result) {
    send(out, json_pack("{s:O?, s:o?}", "id", id, "result", result));
}

void channel_fail(FILE *out, json_t *id, Failure failure, const char *message) {
    send(out, json_pack("{s:O?, s:{s:i, s:o}}", "id", id, "error", "code", failure, "message",
                        channel_text(message)));
}

json_t *channel_text(const char *text) {
    Buffer valid = {0};
    while (*text)
        utf8_put(&valid, utf8_next(&text));
    json_t *string = json_string(buffer_text(&valid));
    buffer_free(&valid);
    return string;
}
