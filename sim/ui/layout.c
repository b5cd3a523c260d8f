/* Where each part of the screen stands. */
#include "sim/ui/layout.h"

enum { BOTTOM_ROWS = 2, GUTTER = 2, STACK_ROWS = 5, KEYS_IN_A_ROW = 5 };
enum { PRIMARY_ROWS = 8, ALL_REGISTER_ROWS = 13, TALL = 30, WIDE = 132, SIDE_WIDTH = 52 };

static Area take_rows(Area *room, int rows) {
    Area taken = {room->x, room->y, room->width, rows};
    room->y += rows;
    room->height -= rows;
    return taken;
}

static Area take_columns(Area *room, int columns) {
    Area taken = {room->x, room->y, columns, room->height};
    room->x += columns + GUTTER;
    room->width -= columns + GUTTER;
    return taken;
}

static int key_width(int window_width) {
    if (window_width >= 120)
        return 14;
    return window_width >= 100 ? 12 : 9;
}

/* A low window has no room for the secondary registers beside the keypad. */
static void lay_out_calculator(ScreenLayout *layout, Area room) {
    Area left = take_columns(&room, KEYS_IN_A_ROW * key_width(room.width));
    layout->segments = take_rows(&left, SEGMENT_ROWS);
    layout->status = take_rows(&left, 1);
    layout->keypad = left;
    layout->stack = take_rows(&room, STACK_ROWS);
    layout->modes = take_rows(&room, 2);
    layout->registers =
        take_rows(&room, layout->window.height >= TALL ? ALL_REGISTER_ROWS : PRIMARY_ROWS);
    layout->register_columns = 2;
    layout->source = room;
}

static void lay_out_debugger(ScreenLayout *layout, Area room) {
    if (room.width >= WIDE) {
        layout->source = take_columns(&room, room.width - SIDE_WIDTH - GUTTER);
        layout->status = take_rows(&room, 1);
        layout->modes = take_rows(&room, 3);
        layout->registers = take_rows(&room, 2 * PRIMARY_ROWS);
        layout->register_columns = 2;
        return;
    }
    Area top = take_rows(&room, 1);
    layout->status = take_columns(&top, room.width / 2 - GUTTER);
    layout->modes = top;
    layout->registers = take_rows(&room, PRIMARY_ROWS);
    layout->register_columns = 4;
    layout->source = room;
}

ScreenLayout layout_of(Area window, ViewKind view) {
    ScreenLayout layout = {.window = window};
    Area room = {0, 0, window.width, window.height - BOTTOM_ROWS};
    if (window.width < LEAST_WIDTH || window.height < LEAST_HEIGHT)
        return layout;
    if (view == VIEW_CALCULATOR)
        lay_out_calculator(&layout, room);
    else
        lay_out_debugger(&layout, room);
    return layout;
}
