/* A unit whose program was edited in W/PRGM mode, with all that still applies. */
#ifndef K67_EDITED_H
#define K67_EDITED_H

#include "sim/session/edited_text.h"

/* A unit with the steps of `program`, and the title, captions, names and comments of `original`,
   which must outlive it. Its card is still the original's.

   If the original is source, the text has the same edits, and each step's place is marked in that
   text. Line numbers stay those of the file, so a step on a new line has none. Nothing here checks
   that the text assembles to `program`: the assembler may choose other labels for LABELS_NAMED. */
Unit *unit_edited(const Unit *original, const Program *program, LabelSpelling labels);

#endif
