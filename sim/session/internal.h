/* What the files behind session.h share. */
#ifndef K67_SESSION_INTERNAL_H
#define K67_SESSION_INTERNAL_H

#include "sim/session/session.h"

/* source.c keeps the source and the breakpoints true to the program in memory. */
void source_begin(Session *session, const Unit *given);
void source_end(Session *session);

/* Call the one that says why memory may have changed. */
void source_follow_key(Session *session);
void source_follow_edit(Session *session);
void source_follow_history(Session *session);

/* For another program, and for a new version of the same one. These take over a share. */
void source_replace(Session *session, Origin *origin);
void source_reload(Session *session, Origin *origin);

/* slot.c: whatever comes to the machine from outside. It runs no steps. */
void slot_read(Machine *machine, const Unit *card);
void slot_pass_card(Session *session, Unit *unit); /* takes over `unit` */
void slot_pass_blank(Session *session, const char *path);

/* say.c */
void say_fault(const Session *session, bool in_program);
void warn_of_raw_number(Session *session, int step); /* NO_STEP for a key's own step */

#endif
