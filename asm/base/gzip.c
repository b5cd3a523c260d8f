/* gzip, through zlib. */
#include "asm/base/gzip.h"

#include "asm/base/files.h"

#include <string.h>
#include <zlib.h>

enum { GZIP_WINDOW = 16 + MAX_WBITS, MEMORY_LEVEL = 8 };

/* Runs the stream's input through it, adding to `result`, and gives zlib's status. */
static int pump(z_stream *stream, int (*work)(z_stream *, int), int flush, Buffer *result) {
    int status = Z_OK;
    while (status == Z_OK && result->length <= INPUT_LIMIT) {
        Bytef chunk[16384];
        stream->next_out = chunk;
        stream->avail_out = sizeof chunk;
        status = work(stream, flush);
        buffer_add(result, chunk, sizeof chunk - stream->avail_out);
        stream->next_out = NULL;
    }
    return status;
}

static z_stream stream_from(const Buffer *bytes) {
    return (z_stream){.next_in = (Bytef *)bytes->data, .avail_in = (uInt)bytes->length};
}

/* `cat a.gz b.gz` makes a file of two members, which holds what they hold. Zeros may pad it. */
static bool inflate_members(z_stream *stream, Buffer *result) {
    do {
        if (pump(stream, inflate, Z_NO_FLUSH, result) != Z_STREAM_END)
            return false;
        inflateReset(stream);
        for (; stream->avail_in && !*stream->next_in; stream->avail_in--)
            stream->next_in++;
    } while (stream->avail_in);
    return true;
}

bool gzip_unpack(Buffer *bytes, const char *path, Report *report) {
    if (strncmp(buffer_text(bytes), "\x1F\x8B", 2) != 0)
        return true;
    z_stream stream = stream_from(bytes);
    Buffer result = {0};
    inflateInit2(&stream, GZIP_WINDOW);
    bool whole = inflate_members(&stream, &result);
    inflateEnd(&stream);
    buffer_free(bytes);
    *bytes = result;
    if (bytes->length > INPUT_LIMIT)
        return report_error(report, place_of_file(path),
                            "once decompressed, it is larger than the limit of 4 MiB");
    return whole || report_error(report, place_of_file(path),
                                 "its gzip data is damaged, cut short or followed by more");
}

void gzip_pack(Buffer *bytes) {
    z_stream stream = stream_from(bytes);
    Buffer result = {0};
    deflateInit2(&stream, Z_BEST_COMPRESSION, Z_DEFLATED, GZIP_WINDOW, MEMORY_LEVEL,
                 Z_DEFAULT_STRATEGY);
    pump(&stream, deflate, Z_FINISH, &result);
    deflateEnd(&stream);
    buffer_free(bytes);
    *bytes = result;
}
