/* Where each part of the screen stands. */
#include "sim/ui/layout.h"

enum { BOTTOM_ROWS = 2, GUTTER = 2, SEGMENT_ROWS = 3, STACK_ROWS = 5, KEYS_IN_A_ROW = 5 };
enum { PRIMARY_ROWS = 8, ALL_REGISTER_ROWS = 13, TALL = 30, WIDE = 132, SIDE_WIDTH = 52 };

static Area take_rows(Area *free, int rows) {
    Area taken = {free->x, free->y, free->width, rows};
    free->y += rows;
    free->height -= rows;
    return taken;
}

static Area take_columns(Area *free, int columns) {
    Area taken = {free->x, free->y, columns, free->height};
    free->x += columns + GUTTER;
    free->width -= columns + GUTTER;
    return taken;
}

/* A low window has no room for the secondary registers beside the keypad. */
static void lay_out_calculator(ScreenLayout *layout, Area free) {
    int key_width = free.width >= 120 ? 14 : free.width >= 100 ? 12 : 9;
    Area left = take_columns(&free, KEYS_IN_A_ROW * key_width);
    layout->segments = take_rows(&left, SEGMENT_ROWS);
    layout->status = take_rows(&left, 1);
    layout->keypad = left;
    layout->stack = take_rows(&free, STACK_ROWS);
    layout->modes = take_rows(&free, 2);
    layout->registers =
        take_rows(&free, layout->window.height >= TALL ? ALL_REGISTER_ROWS : PRIMARY_ROWS);
    layout->register_columns = 2;
    layout->source = free;
}

static void lay_out_debugger(ScreenLayout *layout, Area free) {
    if (free.width >= WIDE) {
        layout->source = take_columns(&free, free.width - SIDE_WIDTH - GUTTER);
        layout->status = take_rows(&free, 1);
        layout->modes = take_rows(&free, 3);
        layout->registers = take_rows(&free, 2 * PRIMARY_ROWS);
        layout->register_columns = 2;
        return;
    }
    Area top = take_rows(&free, 1);
    layout->status = take_columns(&top, free.width / 2 - GUTTER);
    layout->modes = top;
    layout->registers = take_rows(&free, PRIMARY_ROWS);
    layout->register_columns = 4;
    layout->source = free;
}

ScreenLayout layout_of(Area window, ViewKind view) {
    ScreenLayout layout = {.window = window};
    Area free = {0, 0, window.width, window.height - BOTTOM_ROWS};
    if (window.width < LEAST_WIDTH || window.height < LEAST_HEIGHT)
        return layout;
    if (view == VIEW_CALCULATOR)
        lay_out_calculator(&layout, free);
    else
        lay_out_debugger(&layout, free);
    return layout;
}
