/* Reading the keycodes of either model from a row. */
#ifndef K67_LISTING_KEYCODES_H
#define K67_LISTING_KEYCODES_H

#include "asm/isa/steps.h"
#include "asm/listing/options.h"
#include "asm/listing/rows.h"

/* 67 or 97, for messages. */
static inline int model_number(Model model) {
    return model == MODEL_97 ? 97 : 67;
}

/* Whether `word` is written as keycodes are: "35", "-41", "16-34", "312511". */
bool word_looks_like_keycodes(Word word);

/* The same for word `at`, if the row has one. */
bool keycodes_stand_at(const Row *row, int at);

/* The step whose keycodes begin at word `at`, or NO_CODE. `*end` is set after them. */
int keycodes_read(const Row *row, int at, Model model, int *end);

/* Whether two steps show the same keycodes, as an unused code and a real step may. */
bool keycodes_are_same(int code, int other, Model model);

#endif
