/* Keys that put given numbers and flags in the calculator. */
#ifndef K67_REKEY_H
#define K67_REKEY_H

#include "asm/base/buffer.h"
#include "sim/machine/machine.h"

/* Whether the stack, LSTx, the registers and the flags are the same. */
bool machines_hold_the_same(const Machine *a, const Machine *b);

/* Lines of keys, for RUN mode, after which `machine` holds the same as `wanted`. Stack lift and a
   number that is half keyed in are restored too, where keys can do that. */
void rekey_write(Buffer *out, const Machine *machine, const Machine *wanted);

#endif
