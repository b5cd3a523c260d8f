/* The whole screen: the parts of a view, and over them messages, the prompt and the help. */
#ifndef K67_UI_DRAW_H
#define K67_UI_DRAW_H

#include "sim/ui/app.h"

void draw_app(App *app);

#endif
