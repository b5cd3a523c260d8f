/* The characters that press the calculator's keys, in the terminal and in a page. */
#ifndef K67_SHORTCUTS_H
#define K67_SHORTCUTS_H

#include "asm/isa/keys.h"

/* KEY67_NONE if it presses none. Enter is '\n', and Backspace is '\b'. */
Key shortcut_key(uint32_t character);

/* What to type for `key`: "7", "s", "Space". */
const char *shortcut_name(Key key);

#endif
