/* The calculator in the terminal. */
#ifndef K67_UI_CALCULATOR_H
#define K67_UI_CALCULATOR_H

#include "sim/script/start.h"

/* Runs until the user leaves. */
void calculator_run(const Start *start, Loader loader, bool real_speed);

#endif
