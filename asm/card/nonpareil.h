/* The reader of Nonpareil's card, which alone needs expat. */
#ifndef K67_NONPAREIL_H
#define K67_NONPAREIL_H

#include "asm/card/format.h"

bool nonpareil_read(const CardInput *input, CardFile *file);

#endif
