/* Text as people save it, turned into clean UTF-8, and back. */
#ifndef K67_ENCODING_H
#define K67_ENCODING_H

#include "asm/base/buffer.h"

#include <stdbool.h>

typedef enum {
    ENCODING_BYTES, /* UTF-8 where that is valid, otherwise Windows-1252 */
    ENCODING_UTF16LE,
    ENCODING_UTF16BE,
    ENCODING_UTF32LE,
    ENCODING_UTF32BE,
} Encoding;

/* Judges by a file's first bytes: a byte-order mark, or where the zeros stand. */
Encoding encoding_detect(const char *start, size_t length);

/* The bytes in one code unit: 1, 2 or 4. */
int encoding_unit_size(Encoding encoding);
bool encoding_is_big_endian(Encoding encoding);

/* Appends one line as UTF-8. Odd spaces become plain, invisible marks go, and control characters
   other than tab become U+FFFD. A NUL must follow the `length` bytes. */
void encoding_decode(Buffer *out, const char *bytes, size_t length, Encoding encoding);

/* Appends UTF-8 `text` as Windows-1252. A symbol that it lacks is spelled as ascii.h has it, and
   any other such character becomes "?". */
void encoding_to_windows(Buffer *out, const char *text);

/* The same, as ASCII. For prose, lookalike.h knows more characters. */
void encoding_to_ascii(Buffer *out, const char *text);

#endif
