/* The text of a value or a condition in the explanation. */
#ifndef K67_VALUE_TEXT_H
#define K67_VALUE_TEXT_H

#include "asm/base/buffer.h"
#include "asm/flow/value.h"

/* By a register that holds it at that moment, or by its name if it has been given one, or else
   written out. */
void value_put(Buffer *out, const TracedValue *value, const Moment *moment);

/* Written out, as on its own line. */
void value_put_definition(Buffer *out, const TracedValue *value);

#endif
