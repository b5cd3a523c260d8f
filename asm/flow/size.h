/* How many steps each routine takes. */
#ifndef K67_SIZE_H
#define K67_SIZE_H

#include "asm/code/code.h"

/* How many steps there are from `first` up to the next routine. */
int size_of_routine(const Code *code, int first);

/* "199 steps used, 25 left", and a newline. */
void size_put_total(Buffer *out, const Code *code);

/* The table of --size: a row for each routine, and then the total. */
void size_write(Buffer *out, const Code *code);

#endif
