/* What the files behind session.h share. */
#ifndef K67_SESSION_INTERNAL_H
#define K67_SESSION_INTERNAL_H

#include "sim/session/session.h"

/* events.c: does `event` to the machine, logs it, and tells the observer and the profile. */
void apply_event(Session *session, Event event);

/* running.c: a key, which may run a step itself and so change a watched cell. */
void apply_watched_key(Session *session, Event key);

/* source.c keeps the source and the breakpoints true to the program in memory. */
void source_begin(Session *session, const Unit *given);
void source_end(Session *session);

/* Memory may have changed: by a key in W/PRGM mode, by a merge, or by going back. */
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
