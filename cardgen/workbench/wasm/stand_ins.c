/* What stands in for the code that needs zlib, expat or a disk. */
#include "asm/base/gzip.h"
#include "asm/card/nonpareil.h"

#include <stdlib.h>
#include <string.h>

/* The page has the browser unpack a file first, so one that is still packed is damaged. */
bool gzip_unpack(Buffer *bytes, const char *path, Report *report) {
    return strncmp(buffer_text(bytes), "\x1F\x8B", 2) != 0 ||
           report_error(report, place_of_file(path), "its gzip data cannot be unpacked here");
}

/* Only an example's own scratch card is ever packed, and it reads back as well without. */
void gzip_pack(Buffer *bytes) {
    (void)bytes;
}

bool nonpareil_read(const CardInput *input, CardFile *file) {
    (void)file;
    return report_error(input->report, place_of_file(input->path),
                        "the workbench cannot read Nonpareil's XML cards; 'k67asm' can make a .c67 "
                        "of one");
}
