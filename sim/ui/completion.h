/* Completing steps, directives, names and files at the prompt. */
#ifndef K67_UI_COMPLETION_H
#define K67_UI_COMPLETION_H

#include "sim/session/session.h"

/* Lengthens `text` by as much as all its completions share. If there are several, it lists them in
   `choices`. The text is a file's name unless `is_command`. */
void complete_prompt(Buffer *text, const Session *session, bool is_command, Buffer *choices);

#endif
