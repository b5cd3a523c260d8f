/* The line at the bottom of the screen: typing, history and completion. */
#include "sim/ui/app.h"

#include "asm/base/utf8.h"

enum { ERASE_LINE = 'U' - '@' };

void prompt_open(App *app, Prompt prompt) {
    prompt.text = app->prompt.text;
    prompt.history = app->prompt.history;
    app->prompt = prompt;
    buffer_truncate(&app->prompt.text, 0);
}

static void answer(App *app) {
    Prompt *prompt = &app->prompt;
    const char *text = word_copy(&app->arena, word_trim(word_of(buffer_text(&prompt->text))));
    prompt->question = NULL;
    if (prompt->is_command && *text)
        *ARRAY_ADD(&app->arena, prompt->history) = text;
    if (*text)
        prompt->answered(app, text);
}

static void recall(Prompt *prompt, int back) {
    if (!prompt->is_command || back < 0 || back > prompt->history.count)
        return;
    prompt->recalled = back;
    buffer_truncate(&prompt->text, 0);
    buffer_put(&prompt->text, back ? prompt->history.items[prompt->history.count - back] : "");
}

static void erase_character(Buffer *text) {
    size_t length = text->length;
    while (length && (text->data[--length] & 0xC0) == 0x80)
        ;
    buffer_truncate(text, length);
}

void prompt_take(App *app, uint32_t character) {
    Prompt *prompt = &app->prompt;
    if (character < PRESS_UP && !utf8_is_control(character))
        utf8_put(&prompt->text, character);
    switch (prompt->takes_one_key ? PRESS_ENTER : character) {
    case PRESS_ENTER: answer(app); break;
    case PRESS_ESCAPE: prompt->question = NULL; break;
    case PRESS_BACKSPACE: erase_character(&prompt->text); break;
    case ERASE_LINE: buffer_truncate(&prompt->text, 0); break;
    case PRESS_UP: recall(prompt, prompt->recalled + 1); break;
    case PRESS_DOWN: recall(prompt, prompt->recalled - 1); break;
    case PRESS_TAB:
        complete(&prompt->text, app->session, prompt->is_command, &app->messages);
        break;
    default: break;
    }
}
