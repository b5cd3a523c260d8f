/* Reading the keycodes of either model from a row. */
#include "asm/listing/keycodes.h"

#include "asm/base/ascii.h"

#include <ctype.h>
#include <string.h>

/* On the HP-97 a dash marks a key of the right-hand keypad. */
typedef struct {
    Keycodes keys;
    bool dashed[MOST_KEYS];
} WrittenKeycodes;

/* word: { ["-"] DIGIT DIGIT } | DIGIT
   One digit alone may be an operand, but not a first key. */
static bool append(WrittenKeycodes *written, Word word) {
    Ascii ascii = word_in_ascii(word);
    if (written->keys.count && isdigit((unsigned char)ascii.text[0]) && !ascii.text[1])
        ascii = (Ascii){{'0', ascii.text[0]}};
    const char *c = ascii.text;
    do {
        bool dashed = *c == '-';
        if (dashed)
            c++;
        if (written->keys.count == MOST_KEYS || strspn(c, DECIMAL_DIGITS) < 2)
            return false;
        written->dashed[written->keys.count] = dashed;
        written->keys.codes[written->keys.count] = (uint8_t)(10 * (c[0] - '0') + c[1] - '0');
        written->keys.count++;
        c += 2;
    } while (*c);
    return true;
}

bool word_looks_like_keycodes(Word word) {
    WrittenKeycodes written = {0};
    return append(&written, word);
}

bool keycodes_stand_at(const Row *row, int at) {
    return at < row->count && word_looks_like_keycodes(row->words[at]);
}

static Ascii keycode_text(int code, Model model) {
    const Step *step = &STEPS[code];
    return word_in_ascii(
        word_of(model == MODEL_97 ? step->hp97_keycodes : step_keycode_text(step).text));
}

static bool is_keyed_by(const Step *step, const WrittenKeycodes *written, Model model,
                        const char *text) {
    if (model == MODEL_97)
        return step->hp97_keycodes[0] == text[0] && strcmp(step->hp97_keycodes, text) == 0;
    return !written->dashed[0] && memcmp(&step->keycodes, &written->keys, sizeof(Keycodes)) == 0;
}

/* As an HP-97 prints them: "21 11", "16-34" or "-41". */
static Ascii hp97_text(const WrittenKeycodes *written) {
    Ascii result = {{0}};
    char *next = result.text;
    for (int i = 0; i < written->keys.count; i++) {
        if (written->dashed[i])
            *next++ = '-';
        else if (i)
            *next++ = ' ';
        *next++ = (char)('0' + written->keys.codes[i] / 10);
        *next++ = (char)('0' + written->keys.codes[i] % 10);
    }
    return result;
}

/* Where an unused code repeats a real step's keycodes, the real step has the lower code. */
static int decode(const WrittenKeycodes *written, Model model) {
    Ascii on_hp97 = hp97_text(written);
    for (int code = 0; code < STEP_CODES; code++)
        if (is_keyed_by(&STEPS[code], written, model, on_hp97.text))
            return code;
    return NO_CODE;
}

int keycodes_read(const Row *row, int at, Model model, int *end) {
    WrittenKeycodes written = {0};
    for (int i = at; i < row->count && append(&written, row->words[i]); i++) {
        int code = decode(&written, model);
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
