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

enum { DEFAULT_COLOUR = -1, EXTENDED_COLOURS = 256 };

typedef struct {
    short text, background;
} Colours;

#define ON_DEFAULT(colour)                                                                         \
    { colour, DEFAULT_COLOUR }

/* The numbers are from xterm's 256 colours. Those for text alone can be read on white and black. */
static const struct {
    attr_t without_colour, with_colour;
    Colours basic, extended;
} INKS[INK_COUNT] = {
    [INK_PLAIN] = {A_NORMAL, A_NORMAL, ON_DEFAULT(DEFAULT_COLOUR), ON_DEFAULT(DEFAULT_COLOUR)},
    [INK_FAINT] = {A_DIM, A_DIM, ON_DEFAULT(DEFAULT_COLOUR), ON_DEFAULT(DEFAULT_COLOUR)},
    [INK_STRONG] = {A_BOLD, A_BOLD, ON_DEFAULT(DEFAULT_COLOUR), ON_DEFAULT(DEFAULT_COLOUR)},
    [INK_MARKED] = {A_REVERSE, A_REVERSE, ON_DEFAULT(DEFAULT_COLOUR), ON_DEFAULT(DEFAULT_COLOUR)},
    [INK_CHANGED] = {A_BOLD, A_BOLD, ON_DEFAULT(COLOR_GREEN), ON_DEFAULT(34)},
    [INK_BREAKPOINT] = {A_REVERSE, A_BOLD, {COLOR_WHITE, COLOR_RED}, {231, 160}},
    [INK_DISPLAY] = {A_BOLD, A_BOLD, {COLOR_RED, COLOR_BLACK}, {COLOR_RED, 16}},
    [INK_STATUS] = {A_NORMAL, A_NORMAL, {COLOR_WHITE, COLOR_BLACK}, {250, 16}},
    [INK_F] = {A_NORMAL, A_NORMAL, ON_DEFAULT(COLOR_YELLOW), ON_DEFAULT(172)},
    [INK_G] = {A_UNDERLINE, A_NORMAL, ON_DEFAULT(COLOR_CYAN), ON_DEFAULT(32)},
    [INK_F_READY] = {A_BOLD, A_BOLD | A_UNDERLINE, ON_DEFAULT(COLOR_YELLOW), ON_DEFAULT(172)},
    [INK_G_READY] = {A_BOLD | A_UNDERLINE, A_BOLD | A_UNDERLINE, ON_DEFAULT(COLOR_CYAN),
                     ON_DEFAULT(32)},
    [INK_KEY] = {A_REVERSE, A_NORMAL, {COLOR_BLACK, COLOR_WHITE}, {231, 240}},
    [INK_KEY_DIGIT] = {A_REVERSE, A_NORMAL, {COLOR_BLACK, COLOR_WHITE}, {16, 187}},
    [INK_KEY_F] = {A_REVERSE, A_NORMAL, {COLOR_BLACK, COLOR_YELLOW}, {16, 214}},
    [INK_KEY_G] = {A_REVERSE, A_NORMAL, {COLOR_BLACK, COLOR_CYAN}, {16, 39}},
    [INK_KEY_H] = {A_REVERSE, A_BOLD, {COLOR_WHITE, COLOR_BLACK}, {231, 16}},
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
    /* An ink's number is that of its pair. Pair 0, which is INK_PLAIN, cannot be set. */
    for (int ink = 1; has_colour && ink < INK_COUNT; ink++) {
        Colours colours = COLORS == EXTENDED_COLOURS ? INKS[ink].extended : INKS[ink].basic;
        init_pair((short)ink, colours.text, colours.background);
    }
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
    input_start();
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

const char *screen_ellipsis(void) {
    return has_utf8 ? "…" : "~";
}

int screen_put(int x, int y, int width, Ink ink, const char *text) {
    Buffer shown = for_terminal(text);
    int used = utf8_width(buffer_text(&shown));
    width = width < COLS - x ? width : COLS - x;
    if (used > width) {
        buffer_truncate(&shown, (size_t)utf8_prefix(buffer_text(&shown), width - 1).length);
        buffer_put(&shown, width < 1 ? "" : screen_ellipsis());
        used = utf8_width(buffer_text(&shown));
    }
    attr_set(has_colour ? INKS[ink].with_colour : INKS[ink].without_colour,
             (short)(has_colour ? ink : 0), NULL);
    mvaddstr(y, x, buffer_text(&shown));
    buffer_free(&shown);
    return used;
}

TerminalInput screen_wait(int milliseconds) {
    TerminalInput input =
        interrupted || ending_signal ? (TerminalInput){0} : input_read(milliseconds);
    if (ending_signal || (input.kind == INPUT_NONE && !isatty(STDIN_FILENO)))
        return (TerminalInput){.kind = INPUT_HANG_UP};
    if (input.kind == INPUT_NONE && interrupted) {
        input.kind = INPUT_INTERRUPT;
        interrupted = false;
    }
    return input;
}
