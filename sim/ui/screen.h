/* The terminal, through ncurses: colours, clipped text, input, and putting it all back. */
#ifndef K67_UI_SCREEN_H
#define K67_UI_SCREEN_H

#include "sim/ui/input.h"

#include <stdbool.h>

/* What a piece of text is, which decides its colours. */
typedef enum {
    INK_PLAIN,
    INK_FAINT,
    INK_STRONG,
    INK_MARKED,
    INK_CHANGED,
    INK_BREAKPOINT,
    INK_DISPLAY,
    INK_STATUS, /* beside the display, in its box */
    INK_F,
    INK_G,
    INK_F_READY, /* once that shift key is pressed */
    INK_G_READY,
    INK_KEY,
    INK_KEY_DIGIT,
    INK_KEY_F,
    INK_KEY_G,
    INK_KEY_H,
    INK_COUNT,
} Ink;

typedef struct {
    int x, y, width, height;
} Area;

/* False if the terminal cannot do it. */
bool screen_open(void);

/* Restores the terminal; if a signal asked us to end, the process then dies by it. */
void screen_close(void);

/* Starts a new picture, and gives the whole window. */
Area screen_begin(void);

/* Shows the picture. The cursor is hidden if `cursor_x` is negative. */
void screen_show(int cursor_x, int cursor_y);

/* Draws UTF-8 text, in ASCII if need be, cut to `width`. Gives the columns that it took. */
int screen_put(int x, int y, int width, Ink ink, const char *text);

/* The columns that `text` would take. */
int screen_width(const char *text);

/* One column that stands for what was cut. */
const char *screen_ellipsis(void);

/* As input_read(), but it also gives Ctrl-C and the signals that end us. */
TerminalInput screen_wait(int milliseconds);

static inline bool area_holds(Area area, int x, int y) {
    return x >= area.x && x < area.x + area.width && y >= area.y && y < area.y + area.height;
}

#endif
