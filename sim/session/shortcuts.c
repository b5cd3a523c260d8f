/* The characters that press the calculator's keys. */
#include "sim/session/shortcuts.h"

#include "asm/base/memory.h"

#include <string.h>

static const struct {
    Key key;
    const char *characters, *name;
} SHORTCUTS[] = {
    {KEY67_A, "aA", "a"},           {KEY67_B, "bB", "b"},     {KEY67_C, "cC", "c"},
    {KEY67_D, "dD", "d"},           {KEY67_E, "eE", "e"},     {KEY67_SIGMA, "u", "u"},
    {KEY67_GTO, "t", "t"},          {KEY67_DSP, "p", "p"},    {KEY67_INDIRECT, "i", "i"},
    {KEY67_SST, "n", "n"},          {KEY67_F, "f", "f"},      {KEY67_G, "g", "g"},
    {KEY67_STO, "s", "s"},          {KEY67_RCL, "r", "r"},    {KEY67_H, "h", "h"},
    {KEY67_ENTER, "\n", "Enter"},   {KEY67_CHS, "m_", "m"},   {KEY67_EEX, "x", "x"},
    {KEY67_CLX, "\b", "Backspace"}, {KEY67_POINT, ".,", "."}, {KEY67_RUN_STOP, " ", "Space"},
};

/* Digits and operators are typed as their faces. */
const char *shortcut_name(Key key) {
    for (int i = 0; i < COUNT_OF(SHORTCUTS); i++)
        if (SHORTCUTS[i].key == key)
            return SHORTCUTS[i].name;
    return key_info(key)->face;
}

Key shortcut_key(uint32_t character) {
    if (!character || character > '~')
        return KEY67_NONE;
    for (int i = 0; i < COUNT_OF(SHORTCUTS); i++)
        if (strchr(SHORTCUTS[i].characters, (int)character))
            return SHORTCUTS[i].key;
    for (int i = 0; i < KEY_COUNT; i++)
        if (KEYBOARD[i].face[0] == (char)character && !KEYBOARD[i].face[1])
            return KEYBOARD[i].key;
    return KEY67_NONE;
}
