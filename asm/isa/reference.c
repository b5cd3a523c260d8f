/* The instruction table, for people to read. */
#include "asm/isa/reference.h"

#include "asm/base/utf8.h"
#include "asm/isa/steps.h"

static const struct {
    const char *head;
    int width;
} COLUMNS[] = {{"Code", 5},      {"Name", 11},     {"Printed", 10},
               {"Keys", 12},     {"Keycodes", 10}, {"HP-97", 7},
               {"Keycodes", 10}, {"ms", 6},        {"Other spellings", 0}};

static char *keys_of(Arena *arena, const Step *step) {
    Buffer keys = {0};
    for (int i = 0; i < step->keycodes.count && !step->unused; i++)
        buffer_printf(&keys, "%s ", key_info(key_of_keycode(step->keycodes.codes[i]))->face);
    return buffer_move(&keys, arena);
}

static char *spellings_of(Arena *arena, const Step *step) {
    Buffer text = {0};
    for (const char *c = step->spellings; *c; c++)
        if (*c == '|')
            buffer_put(&text, "   ");
        else
            buffer_char(&text, *c);
    return buffer_move(&text, arena);
}

void reference_write(Buffer *out) {
    Arena arena = {0};
    for (int i = 0; i < COUNT_OF(COLUMNS); i++)
        utf8_put_padded(out, COLUMNS[i].head, COLUMNS[i].width);
    buffer_end_line(out);
    for (int code = 0; code < STEP_CODES; code++) {
        const Step *step = &STEPS[code];
        KeycodeText keycodes = step_keycode_text(step);
        const char *cells[] = {arena_printf(&arena, "%02X", code),
                               step->name,
                               step->printed,
                               keys_of(&arena, step),
                               keycodes.text,
                               step->hp97_name,
                               step->hp97_keycodes,
                               arena_printf(&arena, "%d", step->milliseconds),
                               spellings_of(&arena, step)};
        for (int i = 0; i < COUNT_OF(COLUMNS); i++)
            utf8_put_padded(out, cells[i], COLUMNS[i].width);
        buffer_end_line(out);
    }
    arena_free(&arena);
}
