/* Fuzz targets for what the simulator reads. */
#ifndef K67_SIM_TARGETS_H
#define K67_SIM_TARGETS_H

#include "asm/base/buffer.h"

/* The bytes are a key script and the files that it names. */
void fuzz_script(Buffer *bytes);

/* Each byte is a key, the switch, the lapse of a pause, or a card. */
void fuzz_keys(Buffer *bytes);

#endif
