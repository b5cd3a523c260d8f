/* Slips after which the rest of a line is no code, so that the line gets only one error: a comment
   or an "if" from another language, and a directive without its point. */
#ifndef K67_SLIPS_H
#define K67_SLIPS_H

#include "asm/source/tree.h"

#define COMMENT_ADVICE "a comment starts with ;"

/* Whether the text at the mark of `place` starts a comment in listings or scripts: "//" or "#". */
bool slip_is_foreign_comment(Place place);

/* Whether the unknown word that `place` marks is such a slip. If so, it has been reported. */
bool slip_report(const Unit *unit, Place place, Report *report);

#endif
