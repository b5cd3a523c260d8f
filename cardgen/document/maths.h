/* A formula as it is typeset: what stands beside, above and inside what. */
#ifndef K67_MATHS_H
#define K67_MATHS_H

#include "asm/stack/expression.h"

#define PRODUCT_DOT "·"

typedef enum {
    MATHS_NAME, /* these five are just `text` */
    MATHS_WORD, /* a function's name, or a subscript */
    MATHS_NUMBER,
    MATHS_OPERATOR, /* with room on each side */
    MATHS_SIGN,     /* with none: a leading minus, or a factorial's mark */
    MATHS_ROW,      /* any number of parts, side by side */
    MATHS_BRACKETS, /* these three hold one part */
    MATHS_BARS,
    MATHS_ROOT,
    MATHS_FRACTION, /* these three hold two */
    MATHS_POWER,
    MATHS_SUBSCRIPT,
} MathsKind;

typedef struct Maths Maths;
struct Maths {
    MathsKind kind;
    const char *text; /* NULL for the kinds that have parts */
    ARRAY(Maths) parts;
};

/* Adds `expression` to a MATHS_ROW, with the brackets that its order of operations needs. */
void maths_add_expression(Arena *arena, Maths *row, const Expression *expression);
void maths_add_operator(Arena *arena, Maths *row, const char *text);

#endif
