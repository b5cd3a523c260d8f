/* What the user does at the terminal, read through ncurses. */
#include "sim/ui/input.h"

#include <curses.h>
#include <stdio.h>
#include <string.h>

enum { DELETE = 127, ESCAPE_MILLISECONDS = 50, FIRST_KEYPAD_CODE = KEY_MAX + 1000 };

/* In application mode a key of the numeric keypad sends Escape, O and one of these letters. */
static const char KEYPAD_LETTERS[] = "pqrstuvwxyjklmnoM";
static const char KEYPAD_CHARACTERS[] = "0123456789*+,-./\n";
enum { KEYPAD_KEYS = sizeof KEYPAD_LETTERS - 1 };

/* ncurses asks for application mode along with the cursor keys. We take the request back, because
   some terminals then send F2 to F4 for the keypad's operators; and we read the keypad in that mode
   too, because others stay in it. */
static void start_numeric_keypad(void) {
    for (int i = 0; i < KEYPAD_KEYS; i++) {
        const char sequence[] = {PRESS_ESCAPE, 'O', KEYPAD_LETTERS[i], '\0'};
        define_key(sequence, 0);
        define_key(sequence, FIRST_KEYPAD_CODE + i);
    }
    const char *request = tigetstr("smkx");
    if (request && strstr(request, "\033=")) {
        refresh();
        fputs("\033>", stdout);
        fflush(stdout);
    }
}

void input_start(void) {
    cbreak();
    noecho();
    keypad(stdscr, TRUE);
    start_numeric_keypad();
    set_escdelay(ESCAPE_MILLISECONDS);
    mousemask(BUTTON1_PRESSED | BUTTON1_RELEASED | BUTTON4_PRESSED | BUTTON5_PRESSED, NULL);
    mouseinterval(0);
}

static TerminalInput character(uint32_t point) {
    return (TerminalInput){.kind = INPUT_CHARACTER, .character = point};
}

/* A quick tap's press and release arrive together. */
static TerminalInput mouse(void) {
    TerminalInput input = {0};
    for (MEVENT event; getmouse(&event) == OK;) {
        if (event.bstate & BUTTON1_PRESSED)
            input = (TerminalInput){.kind = INPUT_CLICK, .x = event.x, .y = event.y};
        else if (event.bstate & BUTTON4_PRESSED)
            input = character(PRESS_WHEEL_UP);
        else if (event.bstate & BUTTON5_PRESSED)
            input = character(PRESS_WHEEL_DOWN);
    }
    return input;
}

static TerminalInput function_key(wint_t code) {
    if (code >= FIRST_KEYPAD_CODE && code < FIRST_KEYPAD_CODE + KEYPAD_KEYS)
        return character((uint32_t)KEYPAD_CHARACTERS[code - FIRST_KEYPAD_CODE]);
    switch (code) {
    case KEY_RESIZE: return (TerminalInput){0};
    case KEY_MOUSE: return mouse();
    case KEY_UP: return character(PRESS_UP);
    case KEY_DOWN: return character(PRESS_DOWN);
    case KEY_LEFT: return character(PRESS_LEFT);
    case KEY_RIGHT: return character(PRESS_RIGHT);
    case KEY_HOME: return character(PRESS_HOME);
    case KEY_END: return character(PRESS_END);
    case KEY_PPAGE: return character(PRESS_PAGE_UP);
    case KEY_NPAGE: return character(PRESS_PAGE_DOWN);
    case KEY_ENTER: return character(PRESS_ENTER);
    case KEY_BACKSPACE: return character(PRESS_BACKSPACE);
    case KEY_DC: return character(PRESS_DELETE);
    default: return character(PRESS_OTHER);
    }
}

/* A key that ncurses does not know is dropped whole, so that its last letter presses nothing. */
static TerminalInput after_escape(void) {
    timeout(0);
    int next = getch();
    if (next != '[' && next != 'O') {
        if (next != ERR)
            ungetch(next);
        return character(PRESS_ESCAPE);
    }
    do
        next = getch();
    while (next >= ' ' && next < '@');
    return character(PRESS_OTHER);
}

TerminalInput input_read(int milliseconds) {
    wint_t code = 0;
    timeout(milliseconds);
    int result = get_wch(&code);
    if (result == ERR)
        return (TerminalInput){0};
    if (result == KEY_CODE_YES)
        return function_key(code);
    switch (code) {
    case PRESS_ESCAPE: return after_escape();
    case DELETE: return character(PRESS_BACKSPACE);
    case '\r': return character(PRESS_ENTER);
    default: return character(code);
    }
}
