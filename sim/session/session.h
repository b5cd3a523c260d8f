/* A calculator in use: the machine, the source of its program, its history and its debugger.
   Key scripts, the terminal calculator and the article all drive one of these:

       Session *session = session_new(unit, loader);
       session_press(session, KEY67_A);
       Display result = machine_display(&session->machine);
       session_free(session);

   A front end that shows a run as it goes sets `paced`. A key then runs nothing, and the front end
   calls session_advance() while session_is_running(), and session_lapse() to end what is shown. */
#ifndef K67_SESSION_H
#define K67_SESSION_H

#include "asm/load.h"
#include "sim/session/debugger.h"
#include "sim/session/history.h"
#include "sim/session/profile.h"

enum { DEFAULT_MAX_STEPS = 10000000 };

typedef struct Session Session;

typedef enum { REWIND_STEPS, REWIND_KEYS } RewindUnit;

/* What a front end wants to hear of. Any function may be NULL, and then costs nothing. */
typedef struct {
    void *context;
    void (*shown)(void *context, const Session *session);          /* by PAUSE, -x-, STK or REG */
    void (*stepped)(void *context, const Session *session, int n); /* step n has run */
    void (*said)(void *context, const char *line);                 /* by the debugger */
    void (*applied)(void *context, Event event);                   /* with the steps that it ran */
    void (*switched_on)(void *context);           /* afresh, before any card is read */
    void (*fed)(void *context, const Unit *card); /* it passed the reader; NULL for a blank one */
    void (*rewound)(void *context, RewindUnit unit, uint64_t count); /* it went back so far */
} Observer;

struct Session {
    Machine machine;
    History *history;
    Debugger debugger;
    Profile *profile; /* may be NULL */
    Observer observer;
    Loader loader;
    Place script_line; /* being played, for warnings; may be empty */

    const Unit *given;  /* the program that the session began with, or NULL */
    Origin *origin;     /* of the program in memory */
    Unit *edited;       /* the origin's unit as edited in W/PRGM mode, or NULL */
    const Unit *source; /* see session_source() */
    Program followed;   /* memory as `source` and the breakpoints know it */
    Program saved;      /* memory as it was when last written to a file */
    Unit *waiting;      /* a card in the slot, until the run pauses or stops */

    uint64_t max_steps;  /* for one key; 0 for no limit */
    bool stops_in_pause; /* a pause does not lapse by itself */
    bool paced; /* the front end calls session_advance() and session_lapse() in its own time */

    bool plans_interruption; /* see session_interrupt_after() */
    uint64_t steps_to_interruption;
    bool held;                        /* the debugger holds a running program */
    bool warned_of_raw;               /* since the last key */
    bool over_limit;                  /* a run passed max_steps and was stopped */
    uint64_t steps_run, microseconds; /* in all, even those since undone */
    uint32_t showings_seen;           /* the machine's count when the observer was last told */
};

/* Starts as after reading `unit`, which may be NULL and must outlive the session. */
Session *session_new(const Unit *unit, Loader loader);
void session_free(Session *session);

/* The unit whose steps are those in memory, or NULL. After an edit in W/PRGM mode it has all that
   still applies (see edited.h). It lasts until memory changes. */
const Unit *session_source(const Session *session);

/* Whether memory holds steps that no file has. */
bool session_has_unsaved_program(const Session *session);

/* Runs the machine until it waits for the user, unless the session is paced. */
void session_serve(Session *session);

/* Each of these ends with session_serve(). */
void session_press(Session *session, Key key);
void session_do(Session *session, Event event);
void session_set_switch(Session *session, bool at_program);

/* Runs at most `steps` steps, or until the machine waits or the debugger holds it. */
void session_advance(Session *session, uint64_t steps);

/* Ends the pause, or what -x-, STK or REG now shows. */
void session_lapse(Session *session);

/* Has session_serve() stop a run as a key would, once `steps` more steps have run. */
void session_interrupt_after(Session *session, uint64_t steps);

/* Whether session_advance() would run a step. */
bool session_is_running(const Session *session);

/* Stops a run that the debugger holds, so that the keyboard and the card reader work. */
void session_release(Session *session);

/* Runs on from the pointer, until the debugger's goal is met. */
void session_resume(Session *session, Goal goal, uint64_t steps);

/* Why session_resume() may not be called now, as a sentence; or NULL. */
const char *session_why_no_step(const Session *session);

/* Go back by program steps, or by keys with all that they ran. They say so if they fall short. */
void session_step_back(Session *session, uint64_t steps);
void session_undo(Session *session, uint64_t keys);

/* Sets or removes a breakpoint, and says so. */
void session_set_breakpoint(Session *session, int step, bool on);

/* The next four take over `unit`. Breakpoints stay only for the same program, or an edit of it. */

/* Switches off and on, and then reads `unit` unless it is NULL. `paths` are its files. */
void session_load(Session *session, Unit *unit, Paths paths);
void session_reset(Session *session, Unit *unit); /* the same, for a unit of one file */

/* Puts in a new version of the program, from the same files. The registers and the stack stay. */
void session_reload(Session *session, Unit *unit);

/* Passes a card through the reader, or leaves it in the slot until the machine takes it. */
void session_insert_card(Session *session, Unit *unit);

/* Reads a data card into a new session. `data` may be NULL, and stays the caller's. */
void session_read_data(Session *session, const Unit *data);

/* Passes a blank card through, which machine_would_write() must allow. The caller has saved what
   goes on it at `path`. */
void session_write_card_at(Session *session, const char *path);
void session_write_card(Session *session); /* the same, where there is no file to name */

/* Gives a line to the observer. */
__attribute__((format(printf, 2, 3))) void session_say(const Session *session, const char *format,
                                                       ...);

/* Says `prefix` and then step `n` with its place: "held before step 057 'RTN' at a.k67:41". */
void session_say_step(const Session *session, const char *prefix, int n);

#endif
