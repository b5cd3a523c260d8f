/* Writing pressed keys as a script's words. */
#include "sim/script/key_words.h"

#include <string.h>

void key_words_add(Buffer *line, const char *word) {
    const char *last_word = strrchr(buffer_text(line), ' ');
    bool joins =
        word_has_only(word_of(word), DECIMAL_DIGITS ".") &&
        word_has_only(word_of(last_word ? last_word + 1 : buffer_text(line)), DECIMAL_DIGITS ".");
    buffer_separate(line, joins ? "" : " ");
    buffer_put(line, word);
}

void key_words_add_step(Buffer *line, const Machine *before, Key key) {
    Keycodes prefix = before->pending;
    Key first = prefix.count ? key_of_keycode(prefix.codes[0]) : KEY67_NONE;
    if (first && key_shift(first) >= 0) {
        int code = step_keyed_by(keycodes_with(prefix, key));
        if (code != NO_CODE || (prefix.count == 1 && key_is_letter(key) && first == KEY67_F)) {
            key_words_add(line, key_info(first)->face);
            key_words_add(line, code == NO_CODE ? key_legend(first, key) : STEPS[code].name);
            return;
        }
    }
    for (int i = 0; i < prefix.count; i++)
        key_words_add(line, key_info(key_of_keycode(prefix.codes[i]))->face);
    if (before->address_digits >= 0)
        buffer_printf(line, " .%.*d", before->address_digits, before->address);
    key_words_add(line, key_info(key)->face);
}
