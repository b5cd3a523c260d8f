/* Playing key scripts and a source's examples on a session. It prints nothing and opens nothing:
   what happens goes to a View, and errors go to the session's report. */
#ifndef K67_PLAYER_H
#define K67_PLAYER_H

#include "sim/script/keys.h"
#include "sim/script/passing.h"

/* A line that has been played. One that has "~>" counts as one with the lines that go on with it,
   and then has the description of their "=>". */
typedef struct {
    const ScriptLine *line;
    const Buffer *keys; /* that were pressed, one to a byte; empty for a directive */
    uint64_t steps, microseconds;
    const char *instruction; /* a directive in an article's words; NULL if it changes nothing */
} Played;

/* How to show a script as it is played. Each function gets the observer's context, and any may
   be NULL. */
typedef struct {
    Observer observer;
    void (*begun)(void *context, const ScriptLine *line);
    void (*ended)(void *context, const Session *session, const Played *played);
    void (*passed)(void *context, const Session *session, const Passing *passing);
} View;

typedef struct {
    Session *session;
    View view;
    ScriptKeys keys;
    Key last_key;
    int expectations;
    bool stopped;             /* by an error; later lines are only checked for their own errors */
    bool missed_a_card;       /* since it stopped, so that the names in later lines are not known */
    PassingSequence sequence; /* lines that wait for the rest of their displays */
} Player;

/* Takes over the session. */
Player player_new(Session *session, View view);
void player_free(Player *player);

/* A failed expectation is reported, and play goes on. A line with "~>" and no "=>" is kept until
   it is known that no later line goes on with it. */
void player_play_line(Player *player, Place place);

/* Plays whatever is still kept. Call it after a script's last line. */
void player_finish(Player *player);

/* Reports an error, and stops the play. */
void player_refuse_line(Player *player, Place place, const char *cause);

#define LINE_TOO_LONG_CAUSE "this line is longer than the limit of 64 KiB"

/* Plays the whole example, and finishes. */
void player_play_example(Player *player, const Unit *unit, const Part *example);

#endif
