/* What the user does at the terminal, read through ncurses. */
#ifndef K67_UI_INPUT_H
#define K67_UI_INPUT_H

#include <stdint.h>

typedef enum {
    INPUT_NONE, /* the time ran out, or the window changed */
    INPUT_CHARACTER,
    INPUT_CLICK,
    INPUT_INTERRUPT, /* Ctrl-C */
    INPUT_HANG_UP,   /* the terminal is gone, or we were told to end */
} InputKind;

/* Keys that are no character count as characters beyond Unicode, and so does the mouse's wheel. */
enum {
    PRESS_BACKSPACE = '\b',
    PRESS_TAB = '\t',
    PRESS_ENTER = '\n',
    PRESS_ESCAPE = 27,
    PRESS_OTHER = 0x110000,
    PRESS_UP,
    PRESS_DOWN,
    PRESS_LEFT,
    PRESS_RIGHT,
    PRESS_HOME,
    PRESS_END,
    PRESS_PAGE_UP,
    PRESS_PAGE_DOWN,
    PRESS_DELETE,
    PRESS_WHEEL_UP,
    PRESS_WHEEL_DOWN,
};

typedef struct {
    InputKind kind;
    uint32_t character;
    int x, y;
} TerminalInput;

/* Call once ncurses has started. */
void input_start(void);

/* A character, a click, or none. */
TerminalInput input_read(int milliseconds);

#endif
