/* The calculator in the terminal. */
#ifndef K67_UI_CALCULATOR_H
#define K67_UI_CALCULATOR_H

#include "asm/base/input.h"
#include "sim/script/start.h"

/* Runs until the user leaves. */
void calculator_run(const StartingCards *start, Loader loader, const Inputs *inputs,
                    bool real_speed);

#endif
