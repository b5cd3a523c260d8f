/* The notes about a step that reads something other than its author meant it to. */
#ifndef K67_STACK_CHECKS_H
#define K67_STACK_CHECKS_H

#include "asm/flow/checks.h"

/* A value was pushed off the top of the stack, and a step reads what took its place. */
void check_lost_values(const Checker *checker);

/* A step reads a level or a .scratch register that a formula left undefined. */
void check_undefined_levels(const Checker *checker);

/* A line of a block works out a value for nothing, or a test reads the 1 of "count += 1". */
void check_formula_results(const Checker *checker);

#endif
