/* The keyboard: 35 keys, with their codes and legends. */
#include "asm/isa/keys.h"

#include <assert.h>

const KeyInfo KEYBOARD[KEY_COUNT] = {
#define KEY(id, code, face, cap, f, g, h) {KEY67_##id, face, cap, {f, g, h}},
#include "asm/isa/keys.def"
#undef KEY
};

static const Key DIGIT_KEYS[] = {KEY67_0, KEY67_1, KEY67_2, KEY67_3, KEY67_4,
                                 KEY67_5, KEY67_6, KEY67_7, KEY67_8, KEY67_9};

const KeyInfo *key_info(Key key) {
    int i = 0;
    while (i < KEY_COUNT - 1 && KEYBOARD[i].key != key)
        i++;
    return &KEYBOARD[i];
}

int key_shift(Key key) {
    switch (key) {
    case KEY67_F: return 0;
    case KEY67_G: return 1;
    case KEY67_H: return 2;
    default: return -1;
    }
}

const char *key_legend(Key previous, Key key) {
    const KeyInfo *info = key_info(key);
    int shift = key_shift(previous);
    return shift >= 0 && info->legends[shift][0] ? info->legends[shift] : info->cap;
}

Key key_of_keycode(int keycode) {
    assert(keycode >= 0);
    return keycode < 10 ? DIGIT_KEYS[keycode] : (Key)keycode;
}

int key_digit(Key key) {
    for (int digit = 0; digit < 10; digit++)
        if (DIGIT_KEYS[digit] == key)
            return digit;
    return -1;
}
