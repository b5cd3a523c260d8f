/* The stack, the registers and the modes. Each has its own place, whatever it holds. */
#ifndef K67_UI_REGISTERS_H
#define K67_UI_REGISTERS_H

#include "sim/session/session.h"
#include "sim/ui/layout.h"

/* What differs from `earlier` is marked. */
void registers_draw(const ScreenLayout *layout, const Session *session, const Machine *earlier);

#endif
