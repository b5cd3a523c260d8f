/* What each key of the user's keyboard does, and the help that says so. */
#ifndef K67_UI_ACTIONS_H
#define K67_UI_ACTIONS_H

#include "sim/ui/app.h"

void actions_take(App *app, TerminalInput input);
void actions_describe(Buffer *out);

#endif
