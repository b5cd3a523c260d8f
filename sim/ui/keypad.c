/* The calculator's face: the display, the switch, the card's captions and the 35 keys. */
#include "sim/ui/app.h"

#include "asm/base/subscript.h"
#include "asm/base/utf8.h"

#include <string.h>

enum {
    SEGMENT_ROWS = 3,
    STATUS_Y = 3,
    CAPTIONS_Y = 4,
    LETTERS_Y = 7,
    ROOMY_HEIGHT = 32,
    BLINK_MICROSECONDS = 306000
};

/* The width of one of five keys in a row. */
static int pitch_in(Area window) {
    return window.width >= 120 ? 14 : window.width >= 100 ? 12 : 9;
}

int keypad_width(Area window) {
    return LETTER_KEYS * pitch_in(window);
}

/* A key's code gives its row and its place. ENTER is twice as wide as its neighbours. */
static Area area_of(Area window, Key key) {
    int row = (int)key / 10, place = (int)key % 10 - 1, pitch = pitch_in(window);
    int roomy = window.height >= ROOMY_HEIGHT, height = 2 + roomy;
    int y = LETTERS_Y + 1 + roomy + (row - 2) * height;
    if (row == 1)
        return (Area){place * pitch, LETTERS_Y, pitch, 1 + roomy};
    if (row == 4)
        return (Area){place ? (place + 1) * pitch : 0, y, place ? pitch : 2 * pitch, height};
    pitch = row > 4 ? keypad_width(window) / 4 : pitch;
    return (Area){place * pitch, y, pitch, height};
}

Key keypad_key_at(Area window, int x, int y) {
    for (int i = 0; i < KEY_COUNT; i++)
        if (area_holds(area_of(window, KEYBOARD[i].key), x, y))
            return KEYBOARD[i].key;
    return KEY67_NONE;
}

Area keypad_switch_area(Area window) {
    enum { WIDTH = sizeof " W/PRGM  RUN " - 1 };
    return (Area){keypad_width(window) - WIDTH, STATUS_Y, WIDTH, 1};
}

/* As on the real keys, a blue legend that only adds to the gold one shows just what it adds. */
static void draw_legends(Area area, const KeyInfo *info, int pending) {
    const char *gold = info->legends[0], *blue = info->legends[1];
    if (strncmp(blue, gold, strlen(gold)) == 0)
        blue += strlen(gold) + (blue[strlen(gold)] == ' ');
    int used =
        screen_put(area.x, area.y + 1, area.width, pending == 0 ? INK_KEY_F : INK_F, gold) + 1;
    screen_put(area.x + used, area.y + 1, area.width - used, pending == 1 ? INK_KEY_G : INK_G,
               blue);
}

/* The legends of a shift key that has been pressed stand out. */
static void draw_key(const App *app, const KeyInfo *info) {
    const Keycodes *keys = &app->session->machine.pending;
    int pending = keys->count == 1 ? key_shift((Key)keys->codes[0]) : -1;
    Area area = area_of(app->window, info->key);
    Arena arena = {0};
    const char *cap = arena_printf(&arena, screen_width(info->cap) < 3 ? " %s " : "%s", info->cap);
    int used =
        screen_put(area.x, area.y, area.width, (Ink)(INK_KEY_F + key_shift(info->key)), cap) + 1;
    screen_put(area.x + used, area.y, area.width - used, pending == 2 ? INK_MARKED : INK_PLAIN,
               info->legends[2]);
    if (!key_is_letter(info->key))
        draw_legends(area, info, pending);
    if (app->window.height >= ROOMY_HEIGHT &&
        !word_is(word_of(info->face), shortcut_name(info->key)))
        screen_put(area.x, area.y + 2, area.width, INK_FAINT,
                   arena_printf(&arena, "[%s]",
                                info->key == KEY67_CLX ? "Bksp" : shortcut_name(info->key)));
    arena_free(&arena);
}

/* A plain caption that is too long for its key has two lines, broken at an arrow if it has one. */
static void draw_caption(Arena *arena, const char *caption, int x, int width) {
    const char *arrow = strstr(caption, "→");
    Word first = screen_width(caption) <= width ? (Word){caption, 0}
                 : arrow && arrow > caption     ? word_between(caption, arrow)
                                                : utf8_prefix(caption, width);
    screen_put(x, CAPTIONS_Y + 1, width, INK_STRONG, word_copy(arena, first));
    screen_put(x, CAPTIONS_Y + 2, width, INK_STRONG, word_end(first));
}

static void draw_captions(const App *app) {
    const Unit *source = session_source(app->session);
    int pitch = pitch_in(app->window);
    Arena arena = {0};
    for (int i = 0; i < CAPTION_COUNT; i++) {
        const char *caption = source ? source->file.label.captions[i] : NULL;
        if (app->session->machine.default_keys && i < LETTER_KEYS)
            caption = STEPS[step_code(DEFAULT_FUNCTIONS[i], 0)].printed;
        caption = subscript_flatten(&arena, subscript_caption(&arena, caption));
        if (i < LETTER_KEYS)
            draw_caption(&arena, caption, i * pitch, pitch - 1);
        else
            screen_put((i - LETTER_KEYS) * pitch, CAPTIONS_Y, pitch - 1, INK_F, caption);
    }
    arena_free(&arena);
}

/* Three rows of three for each character that the display can show. */
static const char *segments_of(char c, int row) {
    static const char CHARACTERS[] = "0123456789-.ErodC";
    static const char *const ROWS[SEGMENT_ROWS] = {
        " _     _  _     _  _  _  _  _        _           _    ",
        "| |  | _| _||_||_ |_   ||_||_| _    |_  _  _  _||     ",
        "|_|  ||_  _|  | _||_|  ||_| _|    . |_ |  |_||_||_    "};
    return ROWS[row] + 3 * strcspn(CHARACTERS, (char[]){c, '\0'});
}

static void draw_display(const App *app) {
    const Machine *machine = &app->session->machine;
    Display display = machine_display(machine);
    bool blinks = machine->wait == WAIT_PRINT_X && app_now() / BLINK_MICROSECONDS % 2;
    int width = keypad_width(app->window), spacing = width / DISPLAY_WIDTH - 3;
    for (int row = 0; row < SEGMENT_ROWS; row++) {
        Buffer line = {0};
        for (const char *c = display.text; *c; c++)
            buffer_printf(&line, "%.3s%*s",
                          segments_of((char)(blinks && *c == '.' ? ' ' : *c), row), spacing, "");
        buffer_repeat(&line, ' ', width - (int)line.length);
        screen_put(0, row, width, INK_DISPLAY, buffer_text(&line));
        buffer_free(&line);
    }
    screen_put(0, STATUS_Y, DISPLAY_WIDTH, INK_DISPLAY, display.text);
}

static void draw_status(const App *app) {
    const Session *session = app->session;
    const Machine *machine = &session->machine;
    const char *state = session->held      ? "held"
                        : machine->paused  ? "PAUSE"
                        : machine->running ? "running"
                                           : "";
    Area area = keypad_switch_area(app->window);
    Buffer text = {0};
    buffer_put(&text, state);
    for (int i = 0; i < machine->pending.count; i++) {
        buffer_separate(&text, " ");
        buffer_put(&text, key_legend(i ? (Key)machine->pending.codes[i - 1] : KEY67_NONE,
                                     (Key)machine->pending.codes[i]));
    }
    screen_put(DISPLAY_WIDTH + 2, STATUS_Y, area.x - DISPLAY_WIDTH - 2, INK_STRONG,
               buffer_text(&text));
    area.x +=
        screen_put(area.x, area.y, area.width, machine->switch_at_program ? INK_MARKED : INK_FAINT,
                   machine->switch_at_program ? "[W/PRGM]" : " W/PRGM ");
    screen_put(area.x, area.y, area.width, machine->switch_at_program ? INK_FAINT : INK_MARKED,
               machine->switch_at_program ? " RUN " : "[RUN]");
    buffer_free(&text);
}

void keypad_draw(const App *app) {
    draw_display(app);
    draw_status(app);
    draw_captions(app);
    for (int i = 0; i < KEY_COUNT; i++)
        draw_key(app, &KEYBOARD[i]);
}
