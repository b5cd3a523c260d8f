/* A line being typed. */
#include "sim/ui/prompt.h"

#include "asm/base/utf8.h"
#include "sim/ui/input.h"

#define CONTROL(letter) ((letter) - '@')

void prompt_clear(Prompt *prompt) {
    buffer_truncate(&prompt->before, 0);
    buffer_truncate(&prompt->after, 0);
    prompt->recalled = 0;
}

void prompt_free(Prompt *prompt) {
    buffer_free(&prompt->before);
    buffer_free(&prompt->after);
    arena_free(&prompt->arena);
}

size_t prompt_character_start(const char *text, size_t at) {
    while (at && utf8_is_continuation(text[at]))
        at--;
    return at;
}

static size_t last_character_start(const Buffer *text) {
    return text->length ? prompt_character_start(text->data, text->length - 1) : 0;
}

static size_t last_word_start(const Buffer *text) {
    size_t start = text->length;
    while (start && text->data[start - 1] == ' ')
        start--;
    while (start && text->data[start - 1] != ' ')
        start--;
    return start;
}

static size_t first_character_length(const Buffer *text) {
    const char *next = buffer_text(text);
    if (*next)
        utf8_next(&next);
    return (size_t)(next - buffer_text(text));
}

/* `to` counts bytes from the start of the line. */
static void move_cursor(Prompt *prompt, size_t to) {
    Buffer line = prompt->before;
    buffer_put(&line, buffer_text(&prompt->after));
    buffer_truncate(&prompt->after, 0);
    buffer_put(&prompt->after, buffer_text(&line) + to);
    buffer_truncate(&line, to);
    prompt->before = line;
}

void prompt_edit(Prompt *prompt, uint32_t character) {
    Buffer *before = &prompt->before, *after = &prompt->after;
    size_t cursor = before->length;
    switch (character) {
    case PRESS_LEFT: move_cursor(prompt, last_character_start(before)); break;
    case PRESS_RIGHT: move_cursor(prompt, cursor + first_character_length(after)); break;
    case PRESS_HOME:
    case CONTROL('A'): move_cursor(prompt, 0); break;
    case PRESS_END:
    case CONTROL('E'): move_cursor(prompt, cursor + after->length); break;
    case PRESS_BACKSPACE: buffer_truncate(before, last_character_start(before)); break;
    case PRESS_DELETE:
        move_cursor(prompt, cursor + first_character_length(after));
        buffer_truncate(before, cursor);
        break;
    case CONTROL('W'): buffer_truncate(before, last_word_start(before)); break;
    case CONTROL('U'): buffer_truncate(before, 0); break;
    case CONTROL('K'): buffer_truncate(after, 0); break;
    default:
        if (character < PRESS_OTHER && !utf8_is_control(character))
            utf8_put(before, character);
    }
}

void prompt_recall(Prompt *prompt, int change) {
    int back = prompt->recalled + change;
    if (back < 0 || back > prompt->earlier.count)
        return;
    prompt_clear(prompt);
    prompt->recalled = back;
    if (back)
        buffer_put(&prompt->before, prompt->earlier.items[prompt->earlier.count - back]);
}

const char *prompt_finish(Prompt *prompt, bool can_be_recalled) {
    prompt_edit(prompt, PRESS_END);
    const char *line = word_copy(&prompt->arena, word_trim(word_of(buffer_text(&prompt->before))));
    if (can_be_recalled && *line)
        *ARRAY_ADD(&prompt->arena, prompt->earlier) = line;
    return line;
}
