/* A register of a data card, as source. */
#ifndef K67_DATA_TEXT_H
#define K67_DATA_TEXT_H

#include "asm/base/buffer.h"
#include "asm/card/side.h"

/* The .data line for one register, without its newline. */
void data_put_line(Buffer *out, int number, RegisterDigits digits);

#endif
