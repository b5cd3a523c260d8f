/* Fuzz targets for what the assembler reads. */
#ifndef K67_ASM_TARGETS_H
#define K67_ASM_TARGETS_H

#include "asm/card/format.h"

/* The bytes are a file that may be gzipped, and text in any encoding. */
void fuzz_text(Buffer *bytes);

/* The bytes are a source and the files that it includes. */
void fuzz_source(Buffer *bytes);

/* The same, for --shrink. */
void fuzz_shrink(Buffer *bytes);

/* The bytes are a pasted listing. Their length chooses the options, so any listing is a seed. */
void fuzz_listing(Buffer *bytes);

/* The bytes are a card's file. They are passed over unless they are known as `format`. */
void fuzz_card(Buffer *bytes, const CardFormat *format);

#endif
