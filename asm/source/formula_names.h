/* Looking up the names in a formula line. */
#ifndef K67_FORMULA_NAMES_H
#define K67_FORMULA_NAMES_H

#include "asm/source/assembler.h"

/* Fills in the formula's place, target and value, in which no EXPRESSION_NAME is left. False after
   reporting. A secondary register's name gives the primary register's number, as in a step. */
bool formula_names_resolve(Assembler *assembler, const Statement *statement, Formula *formula);

#endif
