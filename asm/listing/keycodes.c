/* Reading the keycodes of either model from a row. */
#include "asm/listing/keycodes.h"

#include "asm/base/ascii.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

/* On the HP-97 a dash marks a key of the right-hand keypad. */
typedef struct {
    Keycodes keys;
    bool dashed[MOST_KEYS];
} WrittenKeycodes;

/* An operand, but not a first key, may be written as one digit. */
static bool append(WrittenKeycodes *sequence, Word word) {
    Ascii ascii = word_in_ascii(word);
    if (sequence->keys.count && isdigit((unsigned char)ascii.text[0]) && !ascii.text[1])
        ascii = (Ascii){{'0', ascii.text[0]}};
    const char *c = ascii.text;
    do {
        bool dashed = *c == '-';
        c += dashed;
        if (sequence->keys.count == MOST_KEYS || strspn(c, DECIMAL_DIGITS) < 2)
            return false;
        sequence->dashed[sequence->keys.count] = dashed;
        sequence->keys.codes[sequence->keys.count++] = (uint8_t)(10 * (c[0] - '0') + c[1] - '0');
        c += 2;
    } while (*c);
    return true;
}

bool keycodes_look_alike(Word word) {
    WrittenKeycodes sequence = {0};
    return append(&sequence, word);
}

bool keycodes_stand_at(const Row *row, int at) {
    return at < row->count && keycodes_look_alike(row->words[at]);
}

static Ascii keycode_text(int code, Model model) {
    const Step *step = &STEPS[code];
    return word_in_ascii(
        word_of(model == MODEL_97 ? step->hp97_keycodes : step_keycode_text(step).text));
}

static bool is_keyed_by(const Step *step, const WrittenKeycodes *sequence, Model model,
                        const char *text) {
    if (model == MODEL_97)
        return step->hp97_keycodes[0] == text[0] && strcmp(step->hp97_keycodes, text) == 0;
    return !sequence->dashed[0] && memcmp(&step->keycodes, &sequence->keys, sizeof(Keycodes)) == 0;
}

/* Where an unused code repeats a real step's keycodes, the real step has the lower code. */
static int decode(const WrittenKeycodes *sequence, Model model) {
    char text[16], *next = text;
    for (int i = 0; i < sequence->keys.count; i++)
        next += snprintf(next, 5, "%s%02d",
                         sequence->dashed[i] ? "-"
                         : i                 ? " "
                                             : "",
                         sequence->keys.codes[i]);
    for (int code = 0; code < STEP_CODES; code++)
        if (is_keyed_by(&STEPS[code], sequence, model, text))
            return code;
    return NO_CODE;
}

int keycodes_read(const Row *row, int at, Model model, int *end) {
    WrittenKeycodes sequence = {0};
    for (int i = at; i < row->count && append(&sequence, row->words[i]); i++) {
        int code = decode(&sequence, model);
        if (code != NO_CODE) {
            *end = i + 1;
            return code;
        }
    }
    *end = at;
    return NO_CODE;
}

bool keycodes_are_same(int code, int other, Model model) {
    return strcmp(keycode_text(code, model).text, keycode_text(other, model).text) == 0;
}
