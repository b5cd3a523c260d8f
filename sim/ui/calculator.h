/* The calculator in the terminal. */
#ifndef K67_CALCULATOR_H
#define K67_CALCULATOR_H

#include "asm/load.h"

/* Runs until the user leaves. `unit` may be NULL; `paths` are its files, for reloading. */
void calculator_run(const Unit *unit, Paths paths, Loader loader, bool real_speed);

#endif
