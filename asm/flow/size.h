/* How many steps each routine takes. */
#ifndef K67_SIZE_H
#define K67_SIZE_H

#include "asm/code/code.h"

/* Whether step `n` is the first of a routine: step 001, a key's label, a label that a GSB reaches,
   or one that no step before it can fall or jump into. Any other label lies within a routine. */
bool size_starts_routine(const Code *code, int n);

/* The steps from `first` up to the next routine. */
int size_of_routine(const Code *code, int first);

/* "199 steps used, 25 left", and a newline. */
void size_put_total(Buffer *out, const Code *code);

void size_write(Buffer *out, const Code *code);

#endif
