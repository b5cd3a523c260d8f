/* Reading a figure's SVG or PNG file, with no graphics library. */
#ifndef K67_PICTURE_FILE_H
#define K67_PICTURE_FILE_H

#include "cardgen/document/document.h"

/* Takes the picture from `bytes`, which it frees, mending an SVG so that a browser will show it.
   Its size is zero if the file does not give one. Warns at `place` of a link to another file. */
Picture picture_from_file(Arena *arena, const char *path, Buffer *bytes, Place place,
                          Report *report);

#endif
