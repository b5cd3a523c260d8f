/* From the words of a script's line to the keys that they spell. */
#ifndef K67_SCRIPT_WORDS_H
#define K67_SCRIPT_WORDS_H

#include "sim/script/line_keys.h"

/* Fills `keys->written` and `keys->jumps`. False after reporting. */
bool words_to_keys(ScriptKeys *keys, const ScriptLine *line, Keyboard keyboard, Report *report);

#endif
