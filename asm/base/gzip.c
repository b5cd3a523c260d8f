/* gzip, through zlib. */
#include "asm/base/gzip.h"

#include "asm/base/files.h"

#include <string.h>
#include <zlib.h>

enum { GZIP_WINDOW = 16 + MAX_WBITS, MEMORY_LEVEL = 8 };

/* Runs `bytes` through the stream, replaces them with the result, and gives zlib's status. */
static int pump(z_stream *stream, int (*work)(z_stream *, int), int flush, Buffer *bytes) {
    Buffer result = {0};
    stream->next_in = (Bytef *)bytes->data;
    stream->avail_in = (uInt)bytes->length;
    int status = Z_OK;
    while (status == Z_OK && result.length <= INPUT_LIMIT) {
        Bytef chunk[16384];
        stream->next_out = chunk;
        stream->avail_out = sizeof chunk;
        status = work(stream, flush);
        buffer_add(&result, chunk, sizeof chunk - stream->avail_out);
        stream->next_out = NULL;
    }
    buffer_free(bytes);
    *bytes = result;
    return status;
}

bool gzip_unpack(Buffer *bytes, const char *path, Report *report) {
    if (strncmp(buffer_text(bytes), "\x1F\x8B", 2) != 0)
        return true;
    z_stream stream = {0};
    inflateInit2(&stream, GZIP_WINDOW);
    bool whole = pump(&stream, inflate, Z_NO_FLUSH, bytes) == Z_STREAM_END && !stream.avail_in;
    inflateEnd(&stream);
    if (bytes->length > INPUT_LIMIT)
        return report_error(report, place_of_file(path),
                            "once decompressed, it is larger than the limit of 4 MiB");
    return whole || report_error(report, place_of_file(path),
                                 "its gzip data is damaged, cut short or followed by more");
}

void gzip_pack(Buffer *bytes) {
    z_stream stream = {0};
    deflateInit2(&stream, Z_BEST_COMPRESSION, Z_DEFLATED, GZIP_WINDOW, MEMORY_LEVEL,
                 Z_DEFAULT_STRATEGY);
    pump(&stream, deflate, Z_FINISH, bytes);
    deflateEnd(&stream);
}
