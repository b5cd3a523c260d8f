/* The names that a source gives to labels, registers, flags and constants. */
#ifndef K67_NAMES_H
#define K67_NAMES_H

#include "asm/source/assembler.h"

#define NAME_CHARACTERS ASCII_LETTERS "_" DECIMAL_DIGITS
#define REAL_REGISTERS "the registers are 0 to 9, A to E, I, and S0 to S9"

const char *name_kind_text(NameKind kind); /* "label", "register" */

/* Whether it is NAME_CHARACTERS, and not only digits. */
bool name_is_well_formed(Word word);

/* Why `word` cannot be a name of this kind, or NULL. */
const char *name_objection(NameKind kind, Word word);

/* A word that cannot be a name is reported, and is defined as refused so that its uses bring no
   further errors. NULL, after reporting, if there is such a name already, or there are too many. */
Name *name_define(Assembler *assembler, NameKind kind, Word word, Word description);

/* Records a use of the name that `place` marks. NULL if it was refused, or after reporting that
   there is none. */
const Name *name_use(Assembler *assembler, NameKind kind, Place place);

/* Reports that there is no such name. `advice`, which may be empty, ends the message unless the
   word is another kind of name, or is nearly a name. */
void name_report_missing(Assembler *assembler, NameKind kind, Place place, const char *advice);

/* The register that a word of a directive means, by its name or as itself; or NO_REGISTER after
   reporting. */
int name_or_register(Assembler *assembler, Word word);

#endif
