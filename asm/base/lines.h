/* Lines of clean UTF-8 from a stream or from memory, in any encoding and with any line ends. */
#ifndef K67_LINES_H
#define K67_LINES_H

#include "asm/base/encoding.h"
#include "asm/base/word.h"

typedef enum { LINE_READ, LINE_END, LINE_TOO_LONG, LINE_NOT_TEXT, LINE_FAILED } LineStatus;

typedef struct {
    Buffer line; /* the line last read, without its end */
    int number;  /* of that line, from 1 */

    /* The rest is private. */
    int descriptor; /* -1 when reading memory */
    char *chunk;
    const char *next, *end;
    size_t limit;
    Encoding encoding;
    bool after_return, failed;
    Buffer raw;
} LineReader;

/* Reads in constant memory, refusing any line above `limit` bytes. */
LineReader lines_from_stream(int descriptor, size_t limit);
LineReader lines_from_memory(const char *bytes, size_t length);

/* After LINE_FAILED, errno says why. */
LineStatus lines_read(LineReader *reader);
void lines_close(LineReader *reader);

/* A whole text file, decoded. */
typedef struct {
    const char *path;
    Word all;    /* every line, each ended by a newline */
    Words lines; /* slices of `all`; line n is items[n - 1] */
} Text;

/* False if the bytes are not text, because they hold a NUL. `text` then has the lines before it. */
bool text_decode(Text *text, Arena *arena, const char *path, const Buffer *bytes);

#endif
