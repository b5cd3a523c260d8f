/* Looking up the names in a formula line. */
#ifndef K67_FORMULA_NAMES_H
#define K67_FORMULA_NAMES_H

#include "asm/source/assembler.h"

/* The register that a formula means by R1, RA or I, if nothing has that name; or NO_REGISTER. */
int formula_real_register(Word word);

/* Fills in the formula's place, target and value, in which no EXPRESSION_NAME is left. False after
   reporting. A secondary register's name gives the primary register's number, as in a step. */
bool formula_names_resolve(Assembler *assembler, const Statement *statement, Formula *formula);

#endif
