/* What could lose the user's work, and so asks first: saving, reloading and leaving. */
#ifndef K67_UI_FILE_ACTIONS_H
#define K67_UI_FILE_ACTIONS_H

#include "sim/ui/app.h"

void ask_for_command(App *app);
void ask_to_save_keys(App *app);
void ask_to_save_program(App *app);
void ask_to_reload(App *app);
void ask_to_leave(App *app);

#endif
