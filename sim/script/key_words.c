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

/* The name that scripts have for what `key` does after a shift key; or NULL. */
static const char *shifted_name(Keycodes prefix, Key key) {
    Key shift = key_of_keycode(prefix.codes[0]);
    if (!prefix.count || key_shift(shift) < 0)
        return NULL;
    int code = step_keyed_by(keycodes_with(prefix, key));
    if (code != NO_CODE)
        return STEPS[code].name;
    bool is_small_letter = shift == KEY67_F && key_is_letter(key);
    bool is_bst_or_del = shift == KEY67_H && (key == KEY67_SST || key == KEY67_CLX);
    return prefix.count == 1 && (is_small_letter || is_bst_or_del) ? key_legend(shift, key) : NULL;
}

void key_words_add_step(Buffer *line, const Machine *before, Key key) {
    Keycodes prefix = before->pending;
    const char *name = shifted_name(prefix, key);
    if (name) {
        key_words_add(line, key_info((Key)prefix.codes[0])->face);
        key_words_add(line, name);
        return;
    }
    for (int i = 0; i < prefix.count; i++)
        key_words_add(line, key_info(key_of_keycode(prefix.codes[i]))->face);
    if (before->address_digits != NO_ADDRESS)
        buffer_printf(line, " .%.*d", before->address_digits, before->address);
    key_words_add(line, key_info(key)->face);
}
