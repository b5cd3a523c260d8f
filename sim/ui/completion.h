/* Completing steps, directives, names and files at the prompt. */
#ifndef K67_UI_COMPLETION_H
#define K67_UI_COMPLETION_H

#include "sim/session/session.h"

/* Lengthens `text` as far as it can go only one way, and lists the ways on. Unless it is a command,
   it is a file's name. */
void complete(Buffer *text, const Session *session, bool is_command, Buffer *choices);

#endif
