/* A session's history as a key script that is fit to paste into an example.

   The script has keys, cards and the switch, and none of the debugger's directives. A run that was
   held and went on is just a run; one that was cut short gets .interrupt; and a value that came
   from .set, or from before a reload, is keyed in. Each line is played as it is written, and
   expects the display that it gave. */
#ifndef K67_RECORDING_H
#define K67_RECORDING_H

#include "sim/session/session.h"

/* `path` is where the script will be. It is for the program that the session began with, as last
   reloaded. False if the script, which plays all the same, does not end as the session stands: keys
   cannot do all that the debugger can, such as set a register in the middle of a number. */
bool recording_write(Buffer *out, const Session *session, const char *path);

#endif
