/* The card's captions and the 35 keys. */
#include "sim/ui/keypad.h"

#include "asm/base/subscript.h"
#include "asm/base/utf8.h"
#include "sim/session/shortcuts.h"

#include <string.h>

/* From the top: the gold captions, the letter keys, two rows for their captions, and the rest. So
   there is a row of text under every key, and no two touch. */
enum { LETTERS_Y = 1, CAPTIONS_Y = 2, SECOND_ROW_Y = 4, LOWER_ROWS = 7, CAP_WIDTH = 3 };
enum { ENTER_ROW = 4, KEYS_IN_A_DIGIT_ROW = 4 };

/* Whether each key has a third row, for what to type. */
static bool is_roomy(Area keypad) {
    return keypad.height >= SECOND_ROW_Y + 3 * LOWER_ROWS;
}

/* A key's code gives its row and its place. ENTER is twice as wide as its neighbours. */
static Area area_of(Area keypad, Key key) {
    int row = (int)key / 10, place = (int)key % 10 - 1, height = is_roomy(keypad) ? 3 : 2;
    int pitch = keypad.width / (row > ENTER_ROW ? KEYS_IN_A_DIGIT_ROW : LETTER_KEYS);
    Area area = {keypad.x + place * pitch, keypad.y + SECOND_ROW_Y + (row - 2) * height, pitch,
                 height};
    if (key_is_letter(key))
        return (Area){area.x, keypad.y + LETTERS_Y, pitch, SECOND_ROW_Y - LETTERS_Y};
    if (key == KEY67_ENTER)
        area.width += pitch;
    else if (row == ENTER_ROW)
        area.x += pitch;
    return area;
}

Key keypad_key_at(Area keypad, int x, int y) {
    for (int i = 0; i < KEY_COUNT && keypad.height; i++)
        if (area_holds(area_of(keypad, KEYBOARD[i].key), x, y))
            return KEYBOARD[i].key;
    return KEY67_NONE;
}

/* As on the real keys, a blue legend that only adds to the gold one shows just what it adds. */
static void draw_legends(Area area, const KeyInfo *info, Key shift) {
    const char *gold = info->legends[key_shift(KEY67_F)], *blue = info->legends[key_shift(KEY67_G)];
    if (strncmp(blue, gold, strlen(gold)) == 0)
        blue += strlen(gold);
    blue += strspn(blue, " ");
    Ink gold_ink = shift == KEY67_F ? INK_F_READY : INK_F;
    Ink blue_ink = shift == KEY67_G ? INK_G_READY : INK_G;
    int used = screen_put(area.x, area.y + 1, area.width, gold_ink, gold) + 1;
    screen_put(area.x + used, area.y + 1, area.width - used, blue_ink, blue);
}

static Ink ink_of(Key key) {
    switch (key) {
    case KEY67_F: return INK_KEY_F;
    case KEY67_G: return INK_KEY_G;
    case KEY67_H: return INK_KEY_H;
    default: return key_digit(key) >= 0 || key == KEY67_POINT ? INK_KEY_DIGIT : INK_KEY;
    }
}

/* The legends of `shift`, which has just been pressed, stand out. */
static void draw_key(Arena *arena, Area keypad, const KeyInfo *info, Key shift) {
    Area area = area_of(keypad, info->key);
    int spare = CAP_WIDTH - screen_width(info->cap);
    const char *cap =
        arena_printf(arena, "%s%s%s", spare > 1 ? " " : "", info->cap, spare > 0 ? " " : "");
    int used = screen_put(area.x, area.y, area.width, ink_of(info->key), cap) + 1;
    screen_put(area.x + used, area.y, area.width - used, shift == KEY67_H ? INK_STRONG : INK_FAINT,
               info->legends[key_shift(KEY67_H)]);
    if (key_is_letter(info->key))
        return;
    draw_legends(area, info, shift);
    const char *typed = info->key == KEY67_CLX ? "Bksp" : shortcut_name(info->key);
    if (is_roomy(keypad) && !word_is(word_of(info->face), typed))
        screen_put(area.x, area.y + 2, area.width, INK_FAINT, arena_printf(arena, "[%s]", typed));
}

/* A caption that is too long for its key has two lines, broken at an arrow if it has one. */
static void draw_caption(Arena *arena, Area area, const char *caption) {
    const char *arrow = strstr(caption, "→");
    Word first = word_of(caption);
    if (screen_width(caption) > area.width)
        first = arrow && arrow > caption ? word_between(caption, arrow)
                                         : utf8_prefix(caption, area.width);
    screen_put(area.x, area.y, area.width, INK_STRONG, word_copy(arena, first));
    screen_put(area.x, area.y + 1, area.width, INK_STRONG, word_end(first));
}

static void draw_captions(Arena *arena, Area keypad, const Session *session) {
    const Unit *source = session_source(session);
    int pitch = keypad.width / LETTER_KEYS;
    for (int i = 0; i < CAPTION_COUNT; i++) {
        const char *caption = source ? source->file.inscription.captions[i] : NULL;
        int x = keypad.x + i % LETTER_KEYS * pitch;
        if (session->machine.default_keys && i < LETTER_KEYS)
            caption = STEPS[step_code(DEFAULT_FUNCTIONS[i], 0)].printed;
        caption = subscript_flatten(arena, subscript_caption(arena, caption));
        if (i < LETTER_KEYS)
            draw_caption(arena, (Area){x, keypad.y + CAPTIONS_Y, pitch - 1, 2}, caption);
        else
            screen_put(x, keypad.y, pitch - 1, INK_F, caption);
    }
}

void keypad_draw(Area keypad, const Session *session) {
    const Keycodes *pending = &session->machine.pending;
    Key shift = pending->count == 1 ? (Key)pending->codes[0] : KEY67_NONE;
    Arena arena = {0};
    draw_captions(&arena, keypad, session);
    for (int i = 0; i < KEY_COUNT; i++)
        draw_key(&arena, keypad, &KEYBOARD[i], shift);
    arena_free(&arena);
}
