/* The instruction set: look-ups in the table of steps.def. */
#include "asm/isa/steps.h"

#include <assert.h>

#define KEY_COUNT_OF(...) (sizeof((uint8_t[]){__VA_ARGS__}))

const Step STEPS[STEP_CODES] = {
#define KEYS(...)                                                                                  \
    {                                                                                              \
        KEY_COUNT_OF(__VA_ARGS__), {                                                               \
            __VA_ARGS__                                                                            \
        }                                                                                          \
    }
#define STEP(code, op, operand, stack, lift, entry, name, printed, keys, hp97, hp97_keys, ms,      \
             spellings)                                                                            \
    [code] = {OP_##op,       operand, false,   ms,   keys,      EFFECT_##stack, LIFT_##lift,       \
              ENTRY_##entry, name,    printed, hp97, hp97_keys, spellings},
#define UNUSED(code, op, operand, stack, lift, entry, name, printed, keys, hp97, hp97_keys, ms,    \
               spellings)                                                                          \
    [code] = {OP_##op,       operand, true,    ms,   keys,      EFFECT_##stack, LIFT_##lift,       \
              ENTRY_##entry, name,    printed, hp97, hp97_keys, spellings},
#include "asm/isa/steps.def"
#undef KEYS
#undef STEP
#undef UNUSED
};

const Op DEFAULT_FUNCTIONS[LETTER_KEYS] = {OP_RECIPROCAL, OP_SQRT, OP_POWER, OP_ROLL_DOWN, OP_SWAP};

/* A switch made from the table, so that the compiler builds the search. */
int step_code(Op op, int operand) {
    enum { OPERANDS = INDIRECT + 1 };
    switch (operand >= 0 && operand < OPERANDS ? (int)op * OPERANDS + operand : -1) {
#define STEP(code, op, operand, ...)                                                               \
    case OP_##op *OPERANDS + (operand):                                                            \
        return code;
#define UNUSED(...)
#include "asm/isa/steps.def"
#undef STEP
#undef UNUSED
    default: return NO_CODE;
    }
}

Keycodes keycodes_with(Keycodes pending, Key key) {
    assert(pending.count < MOST_KEYS);
    bool shifted = pending.count == 1 && key_shift((Key)pending.codes[0]) >= 0;
    int digit = shifted ? -1 : key_digit(key);
    pending.codes[pending.count++] = (uint8_t)(digit >= 0 ? digit : (int)key);
    return pending;
}

/* Keycodes as one number. A key that is not there is -1. */
#define PACK(a, b, c, ...) (((a) + 1) << 16 | ((b) + 1) << 8 | ((c) + 1))

static int keycode_at(Keycodes keycodes, int n) {
    return n < keycodes.count ? keycodes.codes[n] : -1;
}

/* A switch made from the table, so that the compiler builds the search. */
int step_keyed_by(Keycodes keycodes) {
    switch (PACK(keycode_at(keycodes, 0), keycode_at(keycodes, 1), keycode_at(keycodes, 2), -1)) {
#define KEYS(...) PACK(__VA_ARGS__, -1, -1, -1)
#define STEP(code, op, operand, stack, lift, entry, name, printed, keys, ...)                      \
    case keys:                                                                                     \
        return code;
#define UNUSED(...)
#include "asm/isa/steps.def"
    default: return NO_CODE;
    }
}

bool step_begun_by(Keycodes keycodes) {
    for (int code = 0; code < STEP_CODES; code++) {
        const Keycodes *whole = &STEPS[code].keycodes;
        bool begins = whole->count > keycodes.count && !STEPS[code].unused;
        for (int i = 0; begins && i < keycodes.count; i++)
            begins = whole->codes[i] == keycodes.codes[i];
        if (begins)
            return true;
    }
    return false;
}

KeycodeText step_keycode_text(const Step *step) {
    KeycodeText result = {{0}};
    char *next = result.text;
    for (int i = 0; i < step->keycodes.count; i++) {
        if (i)
            *next++ = ' ';
        *next++ = (char)('0' + step->keycodes.codes[i] / 10);
        *next++ = (char)('0' + step->keycodes.codes[i] % 10);
    }
    return result;
}

const char *step_legend(const Step *step, int n) {
    assert(n >= 0 && n < step->keycodes.count);
    Key key = key_of_keycode(step->keycodes.codes[n]);
    if (key_is_letter(key) && op_takes_label(step->op) && step->operand >= LABEL_SMALL_A)
        return key_legend(KEY67_F, key);
    return key_legend(n ? key_of_keycode(step->keycodes.codes[n - 1]) : KEY67_NONE, key);
}

const char *register_name(int number) {
    assert(number >= 0 && number < REGISTER_COUNT);
    static const char NAMES[REGISTER_COUNT][3] = {
        "R0", "R1", "R2", "R3", "R4", "R5", "R6", "R7", "R8", "R9", "S0", "S1", "S2",
        "S3", "S4", "S5", "S6", "S7", "S8", "S9", "A",  "B",  "C",  "D",  "E",  "I"};
    return NAMES[number];
}

const char *flag_name(int flag) {
    assert(flag >= 0 && flag < FLAG_COUNT);
    static const char NAMES[FLAG_COUNT][3] = {"F0", "F1", "F2", "F3"};
    return NAMES[flag];
}

char label_name(Label label) {
    assert(label >= 0 && label < LABEL_COUNT);
    return "0123456789ABCDEabcde"[label];
}
