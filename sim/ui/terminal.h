/* The calculator in the terminal. */
#ifndef K67_UI_TERMINAL_H
#define K67_UI_TERMINAL_H

#include "asm/base/input.h"
#include "sim/script/start.h"

/* Runs until the user leaves. */
void terminal_run(const StartingCards *start, Loader loader, const Inputs *inputs, bool real_speed);

#endif
