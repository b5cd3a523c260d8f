/* gzip, through zlib. */
#ifndef K67_GZIP_H
#define K67_GZIP_H

#include "asm/base/report.h"

/* If `bytes` are compressed, replaces them with what they hold, up to INPUT_LIMIT. */
bool gzip_unpack(Buffer *bytes, const char *path, Report *report);
void gzip_pack(Buffer *bytes);

#endif
