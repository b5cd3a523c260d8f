/* A formula in an article's prose, read by the grammar of formula lines. */
#ifndef K67_EQUATION_H
#define K67_EQUATION_H

#include "asm/stack/expression.h"

/* The sides of "a = b = c". A name stays an EXPRESSION_NAME, and may have Greek letters and
   subscripts, as in V_{REF}. A number's `text` is as written. Braces are brackets, as in x^{2}. */
typedef struct {
    const Expression *const *sides;
    int count; /* 0 if the text is no formula */
} Equation;

Equation source_read_equation(Arena *arena, Word text);

#endif
