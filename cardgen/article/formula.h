/* The formulas of an article: those typed in its prose, and those of the program itself. */
#ifndef K67_ARTICLE_FORMULA_H
#define K67_ARTICLE_FORMULA_H

#include "cardgen/document/document.h"

/* A formula line of the prose, typeset. It has no parts if the line is no expression, or could be
   read in two ways. */
Maths article_read_formula(Arena *arena, Word text);

/* Each formula line that gives the register that a .formula names. */
void article_add_program_formulas(Document *document, const Part *part, Report *report);

#endif
