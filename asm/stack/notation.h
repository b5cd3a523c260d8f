/* Writing an expression in the notation of formulas. */
#ifndef K67_NOTATION_H
#define K67_NOTATION_H

#include "asm/base/buffer.h"
#include "asm/stack/expression.h"

/* From the loosest to the tightest. */
typedef enum {
    PRECEDENCE_SUM,
    PRECEDENCE_PRODUCT, /* 1/x too */
    PRECEDENCE_MINUS,   /* a leading minus, or a negative number */
    PRECEDENCE_POWER,   /* x² and 10ˣ too */
    PRECEDENCE_ATOM,    /* a name, a number or a function */
} Precedence;

Precedence notation_precedence(const Expression *expression);

/* Whether `operands[index]` needs brackets to keep the order of operations. They stay in
   a * (b * c), because the calculator rounds each product. */
bool notation_needs_brackets(const Expression *expression, int index);

/* The function that an operation is written as, or NULL if it is an operator or pi. Steps that
   formulas lack have names too, such as percent(a, b). */
const char *notation_function(const Expression *operation);

/* "(R8 - R7) / (R6 - R5)". A shared node is written out each time that it is used. */
void notation_put(Buffer *out, const Expression *expression);

/* Lets a caller write some nodes as names. */
typedef struct Naming {
    /* NULL to write the node out. `depth` is 0 for the whole expression, 1 for its operands... */
    const char *(*name_of)(const struct Naming *naming, const Expression *node, int depth);
} Naming;

void notation_put_named(Buffer *out, const Expression *expression, const Naming *naming);

/* "0.5", "1000" or "-1.5e-9": every digit, and no more. */
void notation_put_number(Buffer *out, RegisterValue value);

/* As register_name(), but "RA" to "RE", which a reader cannot take for labels. */
const char *notation_register(int number);

const char *notation_level(Level level); /* "X", "LSTx" */

#endif
