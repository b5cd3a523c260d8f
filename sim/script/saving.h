/* Saving what the calculator holds, with all of its source that still applies. */
#ifndef K67_SAVING_H
#define K67_SAVING_H

#include "sim/session/session.h"

/* Writes `card`, which came from the session's machine, in the form that `path` asks for, and says
   so. A program keeps its title and captions, and as source its names, comments and prose too.
   False after reporting. */
bool save_session_card(Session *session, Card card, const char *path);

/* The same for the program in memory, which then counts as saved. */
bool save_session_program(Session *session, const char *path);

#endif
