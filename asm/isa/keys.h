/* The keyboard: 35 keys, with their codes and legends. Freestanding. */
#ifndef K67_KEYS_H
#define K67_KEYS_H

#include <stdbool.h>
#include <stdint.h>

/* A key's value is its keycode. */
typedef enum {
    KEY67_NONE,
#define KEY(id, code, ...) KEY67_##id = (code),
#include "asm/isa/keys.def"
#undef KEY
} Key;

enum { KEY_COUNT = 35, SHIFT_COUNT = 3 };

typedef struct {
    Key key;
    const char *face;                 /* as key scripts name it */
    const char *cap;                  /* as printed on it */
    const char *legends[SHIFT_COUNT]; /* after f, g and h; "" if none */
} KeyInfo;

extern const KeyInfo KEYBOARD[KEY_COUNT];

const KeyInfo *key_info(Key key);

/* 0, 1 and 2 for f, g and h; -1 for any other key. */
int key_shift(Key key);

/* What `key` is called when it is pressed straight after `previous`. */
const char *key_legend(Key previous, Key key);

/* The key that a step's keycode stands for. Keycodes show a digit key as its digit, 00 to 09,
   unless a shift key makes it a function. */
Key key_of_keycode(int keycode);

/* 0 to 9, or -1 for a key that is no digit. */
int key_digit(Key key);

/* A to E, whose keycodes are consecutive. */
static inline bool key_is_letter(Key key) {
    return key >= KEY67_A && key <= KEY67_E;
}

#endif
