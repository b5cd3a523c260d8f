/* The terminal calculator's state, and what its parts offer each other. */
#ifndef K67_APP_H
#define K67_APP_H

#include "sim/session/shortcuts.h"
#include "sim/ui/recorder.h"
#include "sim/ui/screen.h"

typedef struct App App;

/* A line being typed at the bottom of the screen. */
typedef struct {
    const char *question; /* NULL if there is no prompt */
    void (*answered)(App *app, const char *text);
    bool takes_one_key, is_command;
    Buffer text;
    ARRAY(const char *) history;
    int recalled; /* how far back in the history */
} Prompt;

struct App {
    Session *session;
    Paths paths;
    Report report;
    Arena arena;
    Recorder recorder;
    Prompt prompt;

    bool real_speed, leaving;
    int64_t due;  /* when the next step may run, or what is shown lapses; in microseconds */
    Buffer queue; /* keys of a typed line that are yet to be pressed */
    size_t queue_next;

    Buffer messages; /* lines; the next key clears them */
    int help_line;   /* the first line of help that is shown, from 1; 0 if none is */
    Area window;
};

/* calculator.c */
int64_t app_now(void);
void app_press(App *app, Key key);
void app_say(void *app, const char *line);

/* Shows what the report holds as messages. */
void app_hear_report(App *app);

/* Plays a line of script: keys or a directive. */
void app_run_line(App *app, const char *text);

/* actions.c: what the user's keys do. */
void app_take_input(App *app, Input input);
void help_write(Buffer *out);

/* prompt.c */
void prompt_open(App *app, Prompt prompt);
void prompt_take(App *app, uint32_t character);

/* completion.c: lengthens `text` as far as it can go only one way, and lists the ways on. */
void complete(Buffer *text, const Session *session, bool is_command, Buffer *choices);

/* keypad.c: the display, the card and the keys. */
int keypad_width(Area window);
void keypad_draw(const App *app);
Key keypad_key_at(Area window, int x, int y);
Area keypad_switch_area(Area window);

/* panels.c: the whole screen. */
void app_draw(App *app);

#endif
