/* The terminal, through ncurses. */
#include "sim/ui/screen.h"

#include "asm/base/encoding.h"
#include "asm/base/utf8.h"

#include <curses.h>
#include <langinfo.h>
#include <locale.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { DEFAULT_COLOUR = -1 };

static const struct {
    attr_t without_colour, with_colour;
    short text, background;
} INKS[INK_COUNT] = {
    [INK_PLAIN] = {A_NORMAL, A_NORMAL, DEFAULT_COLOUR, DEFAULT_COLOUR},
    [INK_FAINT] = {A_DIM, A_DIM, DEFAULT_COLOUR, DEFAULT_COLOUR},
    [INK_STRONG] = {A_BOLD, A_BOLD, DEFAULT_COLOUR, DEFAULT_COLOUR},
    [INK_MARKED] = {A_REVERSE, A_REVERSE, DEFAULT_COLOUR, DEFAULT_COLOUR},
    [INK_DISPLAY] = {A_BOLD, A_BOLD, COLOR_RED, COLOR_BLACK},
    [INK_F] = {A_NORMAL, A_NORMAL, COLOR_YELLOW, DEFAULT_COLOUR},
    [INK_G] = {A_UNDERLINE, A_NORMAL, COLOR_CYAN, DEFAULT_COLOUR},
    [INK_KEY] = {A_REVERSE, A_NORMAL, COLOR_BLACK, COLOR_WHITE},
    [INK_KEY_F] = {A_REVERSE, A_NORMAL, COLOR_BLACK, COLOR_YELLOW},
    [INK_KEY_G] = {A_REVERSE, A_NORMAL, COLOR_BLACK, COLOR_CYAN},
    [INK_KEY_H] = {A_REVERSE, A_BOLD, COLOR_WHITE, COLOR_BLACK},
};

static const int ENDING_SIGNALS[] = {SIGTERM, SIGHUP, SIGQUIT};
static const int FATAL_SIGNALS[] = {SIGSEGV, SIGABRT, SIGBUS, SIGFPE};

/* There is one terminal, and signal handlers must reach this. */
static SCREEN *terminal;
static bool has_colour, has_utf8;
static volatile sig_atomic_t interrupted, ending_signal;

static void on_signal(int number) {
    if (number == SIGINT)
        interrupted = true;
    else
        ending_signal = number;
}

/* endwin() is not safe here, but the process is lost anyway and the terminal need not be. */
static void on_fatal_signal(int number) {
    signal(number, SIG_DFL);
    endwin();
    raise(number);
}

static void restore_terminal(void) {
    if (terminal && !isendwin())
        endwin();
}

static void catch_signals(void) {
    struct sigaction gentle = {.sa_handler = on_signal}, fatal = {.sa_handler = on_fatal_signal};
    sigaction(SIGINT, &gentle, NULL);
    for (int i = 0; i < COUNT_OF(ENDING_SIGNALS); i++)
        sigaction(ENDING_SIGNALS[i], &gentle, NULL);
    for (int i = 0; i < COUNT_OF(FATAL_SIGNALS); i++)
        sigaction(FATAL_SIGNALS[i], &fatal, NULL);
}

static void start_colours(void) {
    const char *no_colour = getenv("NO_COLOR");
    has_colour = !(no_colour && *no_colour) && has_colors() && start_color() == OK &&
                 use_default_colors() == OK;
    for (int ink = 1; has_colour && ink < INK_COUNT; ink++)
        init_pair((short)ink, INKS[ink].text, INKS[ink].background);
}

bool screen_open(void) {
    setlocale(LC_CTYPE, "");
    has_utf8 = strcmp(nl_langinfo(CODESET), "UTF-8") == 0;
    catch_signals();
    terminal = newterm(NULL, stdout, stdin);
    if (terminal && !tigetstr("cup"))
        screen_close();
    if (!terminal)
        return false;
    atexit(restore_terminal);
    start_colours();
    cbreak();
    noecho();
    keypad(stdscr, TRUE);
    set_escdelay(50);
    mousemask(BUTTON1_PRESSED | BUTTON1_RELEASED, NULL);
    mouseinterval(0);
    return true;
}

void screen_close(void) {
    restore_terminal();
    delscreen(terminal);
    terminal = NULL;
    if (ending_signal) {
        signal(ending_signal, SIG_DFL);
        raise(ending_signal);
    }
}

Area screen_begin(void) {
    erase();
    return (Area){0, 0, COLS, LINES};
}

void screen_show(int cursor_x, int cursor_y) {
    curs_set(cursor_x >= 0);
    if (cursor_x >= 0)
        move(cursor_y, cursor_x);
    refresh();
}

static Buffer for_terminal(const char *text) {
    Buffer printable = {0}, ascii = {0};
    utf8_put_printable(&printable, text);
    if (has_utf8)
        return printable;
    encoding_to_ascii(&ascii, buffer_text(&printable));
    buffer_free(&printable);
    return ascii;
}

int screen_width(const char *text) {
    Buffer shown = for_terminal(text);
    int width = utf8_width(buffer_text(&shown));
    buffer_free(&shown);
    return width;
}

int screen_put(int x, int y, int width, Ink ink, const char *text) {
    Buffer shown = for_terminal(text);
    int used = utf8_width(buffer_text(&shown));
    width = width < COLS - x ? width : COLS - x;
    if (used > width) {
        buffer_truncate(&shown, (size_t)utf8_prefix(buffer_text(&shown), width - 1).length);
        buffer_put(&shown, width < 1 ? "" : has_utf8 ? "…" : "~");
        used = utf8_width(buffer_text(&shown));
    }
    attr_set(has_colour ? INKS[ink].with_colour : INKS[ink].without_colour,
             (short)(has_colour ? ink : 0), NULL);
    mvaddstr(y, x, buffer_text(&shown));
    buffer_free(&shown);
    return used;
}

static Input character(uint32_t point) {
    return (Input){.kind = INPUT_CHARACTER, .character = point};
}

/* A quick tap's press and release arrive together. */
static Input click(void) {
    Input input = {0};
    for (MEVENT mouse; getmouse(&mouse) == OK;)
        if (mouse.bstate & BUTTON1_PRESSED)
            input = (Input){.kind = INPUT_CLICK, .x = mouse.x, .y = mouse.y};
    return input;
}

static Input function_key(wint_t code) {
    switch (code) {
    case KEY_RESIZE: return (Input){0};
    case KEY_MOUSE: return click();
    case KEY_UP: return character(PRESS_UP);
    case KEY_DOWN: return character(PRESS_DOWN);
    case KEY_LEFT: return character(PRESS_LEFT);
    case KEY_RIGHT: return character(PRESS_RIGHT);
    case KEY_ENTER: return character(PRESS_ENTER);
    case KEY_BACKSPACE:
    case KEY_DC: return character(PRESS_BACKSPACE);
    default: return character(PRESS_OTHER);
    }
}

Input screen_wait(int milliseconds) {
    enum { DELETE = 127 };
    wint_t code = 0;
    timeout(milliseconds);
    int result = interrupted || ending_signal ? ERR : get_wch(&code);
    if (ending_signal || (result == ERR && !isatty(STDIN_FILENO)))
        return (Input){.kind = INPUT_HANG_UP};
    if (result == KEY_CODE_YES)
        return function_key(code);
    if (result == OK)
        return character(code == DELETE ? PRESS_BACKSPACE : code == '\r' ? PRESS_ENTER : code);
    Input input = {.kind = interrupted ? INPUT_INTERRUPT : INPUT_NONE};
    interrupted = false;
    return input;
}
