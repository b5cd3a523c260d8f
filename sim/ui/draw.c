/* The whole screen. */
#include "sim/ui/draw.h"

#include "asm/base/subscript.h"
#include "asm/base/utf8.h"
#include "sim/ui/actions.h"
#include "sim/ui/display_box.h"
#include "sim/ui/keypad.h"
#include "sim/ui/registers.h"

#include <string.h>

/* As much of `line` as fits in `width`, cut after a space where it has one. */
static Word first_row(Arena *arena, Word line, int width) {
    enum { MOST_BYTES_A_COLUMN = 8 };
    int enough = MOST_BYTES_A_COLUMN * width;
    Word start = {line.text, line.length < enough ? line.length : enough};
    int length = utf8_prefix(word_copy(arena, start), width).length, space = length;
    while (length < line.length && space && line.text[space - 1] != ' ')
        space--;
    return (Word){line.text, space ? space : length};
}

static Words rows_of(Arena *arena, const char *text, int width) {
    Words rows = {0};
    while (*text) {
        Word line = {text, (int)strcspn(text, "\n")}, row = first_row(arena, line, width);
        *ARRAY_ADD(arena, rows) = row;
        /* Step over the newline, or over a byte that fits in no row. */
        bool skips_a_byte = row.length == line.length || !row.length;
        text += row.length + (skips_a_byte ? 1 : 0);
    }
    return rows;
}

static void draw_row(Arena *arena, int y, int width, Word text, Ink ink) {
    screen_put(0, y, width, INK_PLAIN, arena_printf(arena, "%*s", width, ""));
    screen_put(0, y, width, ink, word_copy(arena, text));
}

/* Messages grow upwards over the view, until the next key. */
static void draw_messages(const App *app, Arena *arena) {
    Area window = app->layout.window;
    Words rows = rows_of(arena, buffer_text(&app->messages), window.width);
    int count = rows.count < window.height - 1 ? rows.count : window.height - 1;
    for (int i = 0; i < count; i++)
        draw_row(arena, window.height - 1 - count + i, window.width, rows.items[i], INK_STRONG);
}

static void draw_hints(const App *app, Arena *arena, int y, int width) {
    const Unit *source = session_source(app->session);
    screen_put(0, y, width, INK_FAINT,
               arena_printf(arena, "? help  : command  o %s  q leave  v %s speed  %s",
                            app->view == VIEW_CALCULATOR ? "debug" : "keys",
                            app->real_speed ? "real" : "full",
                            source ? subscript_flatten(arena, unit_title(source)) : ""));
}

/* Gives the cursor's column. A long line loses its start, to keep the cursor in sight. */
static int draw_question(const App *app, Arena *arena, int y, int width) {
    const char *line =
        arena_printf(arena, "%s%s", app->question.text, buffer_text(&app->prompt.before));
    for (int excess = screen_width(line) - width; excess > 0 && *line;)
        excess -= utf8_point_width(utf8_next(&line));
    int cursor = screen_put(0, y, width, INK_PLAIN, line);
    screen_put(cursor, y, width - cursor, INK_PLAIN, buffer_text(&app->prompt.after));
    return cursor;
}

/* False once past the last page. */
static bool draw_help(const App *app, Arena *arena) {
    Buffer help = {0};
    actions_describe(&help);
    Words rows = rows_of(arena, buffer_move(&help, arena), app->layout.window.width);
    int y = 0, line = app->help_line - 1;
    for (; y < app->layout.window.height - 1 && rows.items && line < rows.count; y++)
        draw_row(arena, y, app->layout.window.width, rows.items[line++], INK_PLAIN);
    if (y)
        screen_put(0, app->layout.window.height - 1, app->layout.window.width - 1, INK_MARKED,
                   line < rows.count ? " any key for more, q to go back " : " any key to go back ");
    return y > 0;
}

/* A window that is too small still shows the display, and the keys still work. */
static void draw_small(const App *app) {
    screen_put(0, 0, app->layout.window.width, INK_DISPLAY,
               machine_display(&app->session->machine).text);
    screen_put(0, 1, app->layout.window.width, INK_FAINT, "The keys need a window of 80 by 24.");
}

static void draw_view(App *app) {
    const ScreenLayout *layout = &app->layout;
    if (!layout->source.height) {
        draw_small(app);
        return;
    }
    display_box_draw(layout, app->session, app_now());
    if (layout->keypad.height)
        keypad_draw(layout->keypad, app->session);
    registers_draw(layout, app->session, &app->earlier);
    source_view_draw(&app->source_view, app->session, layout->source);
}

void draw_app(App *app) {
    Arena arena = {0};
    Area window = screen_begin();
    int cursor = -1, bottom = window.height - 1;
    app->layout = layout_of(window, app->view);
    if (app->help_line && !draw_help(app, &arena))
        app->help_line = 0;
    if (!app->help_line) {
        draw_view(app);
        draw_messages(app, &arena);
        if (app->question.text)
            cursor = draw_question(app, &arena, bottom, window.width - 1);
        else
            draw_hints(app, &arena, bottom, window.width - 1);
    }
    screen_show(cursor, bottom);
    arena_free(&arena);
}
