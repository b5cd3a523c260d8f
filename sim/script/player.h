/* Playing key scripts and a source's examples on a session. */
#ifndef K67_PLAYER_H
#define K67_PLAYER_H

#include "sim/script/line.h"
#include "sim/session/session.h"

/* A line that has been played. */
typedef struct {
    const ScriptLine *line;
    const Buffer *keys; /* one to a byte; empty for a directive */
    uint64_t steps, microseconds;
} Played;

/* How to show a script as it is played. `begun` and `ended` get the observer's context. */
typedef struct {
    Observer observer;
    void (*begun)(void *context, const ScriptLine *line); /* may be NULL */
    void (*ended)(void *context, const Session *session, const Played *played);
} View;

typedef struct {
    Session *session;
    View view;
    Buffer keys;
    Key last_key;
    int expectations;
    bool stopped; /* by an error; later lines are only checked for their own errors */
} Player;

/* Takes over the session. */
Player player_new(Session *session, View view);
void player_free(Player *player);

/* A failed expectation is reported, and play goes on. */
void player_play_line(Player *player, Place place);

/* Reads the script a line at a time, in constant memory. Messages call it `path`. */
void player_play_stream(Player *player, int descriptor, const char *path);
void player_play_example(Player *player, const Unit *unit, const Part *example);

#endif
