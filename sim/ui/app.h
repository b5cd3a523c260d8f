/* The terminal calculator's state, and its clock, by which the machine runs between keys. */
#ifndef K67_UI_APP_H
#define K67_UI_APP_H

#include "sim/script/keys.h"
#include "sim/ui/guarded_files.h"
#include "sim/ui/layout.h"
#include "sim/ui/prompt.h"
#include "sim/ui/source_view.h"

typedef struct App App;
typedef void Answered(App *app, const char *answer);

typedef enum { ANSWER_COMMAND, ANSWER_FILE, ANSWER_YES } AnswerKind;

/* It is asked at the bottom of the screen. `answered` is not called for an empty line, or a no. */
typedef struct {
    const char *text; /* NULL if nothing is being asked */
    AnswerKind kind;
    Answered *answered;
    const char *subject; /* what `answered` gets for a yes */
} PromptQuestion;

struct App {
    Session *session;
    Paths paths; /* of the program that it began with */
    GuardedFiles files;
    Report report; /* see app_hear_report() */
    Arena arena;

    PromptQuestion question;
    Answered *interrupted_write; /* while the user is asked whether it may replace a file */
    Prompt prompt;

    bool real_speed, leaving;
    int64_t due;      /* when the next step may run, or what is shown lapses; in microseconds */
    ScriptKeys queue; /* of a typed line, yet to be pressed */
    Machine earlier;  /* before the user last did something to it */

    ViewKind view;
    ScreenLayout layout; /* as last drawn */
    SourceView source_view;
    Buffer messages; /* lines; the next key clears them */
    int help_line;   /* the first line of help that is shown, from 1; 0 if none is */
};

/* `app` must stay where it is. The units may be NULL, and must outlive it. */
void app_start(App *app, const Unit *unit, const Unit *data, Loader loader, const Inputs *inputs);
void app_free(App *app);

int64_t app_now(void);

/* Does whatever the clock has made due, and gives the milliseconds until it next should. */
int app_tick(App *app);

/* Call these round anything that the user does to the session. The first gives the session's clock,
   from which the second works out when the machine may go on. */
uint64_t app_begin_action(App *app);
void app_end_action(App *app, uint64_t begun);

void app_press(App *app, Key key);

/* Plays a line that the user typed: keys, or a directive, which may lack its point. */
void app_run_line(App *app, const char *text);

void app_ask(App *app, PromptQuestion question);
__attribute__((format(printf, 2, 3))) void app_say(App *app, const char *format, ...);

/* Shows what the report holds as messages. */
void app_hear_report(App *app);

#endif
